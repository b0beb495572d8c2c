package org.phaselock.analysis.classifier;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;

/**
 * The examples of one sweep count, parted by subject: a quarter of the subjects for the test, and
 * the rest in three folds that take turns as the validation part.
 */
record Split(List<List<Example>> folds, List<Example> test) {
  static final int FOLDS = 3;

  /**
   * The order in which subjects are dealt to the parts: at random, but the longest recordings
   * first, so that a subject is in the same part at every sweep count and every count has its
   * quarter.
   */
  static List<String> dealingOrder(List<Example> examples, UniformRandomProvider random) {
    var mostSweeps =
        examples.stream().collect(Collectors.toMap(Example::subject, Example::sweeps, Math::max));
    List<String> subjects = new ArrayList<>(mostSweeps.keySet());
    subjects.sort(Comparator.naturalOrder());
    ListSampler.shuffle(random, subjects);
    subjects.sort(Comparator.comparingInt(subject -> -mostSweeps.getOrDefault(subject, 0)));
    return subjects;
  }

  static Split of(List<Example> examples, List<String> dealingOrder) {
    List<List<Example>> parts = new ArrayList<>();
    for (int part = 0; part <= FOLDS; part++) {
      parts.add(new ArrayList<>());
    }
    for (Example example : examples) {
      parts.get(dealingOrder.indexOf(example.subject()) % (FOLDS + 1)).add(example);
    }
    return new Split(parts.subList(0, FOLDS), parts.get(FOLDS));
  }

  static Set<String> subjects(List<Example> examples) {
    return examples.stream().map(Example::subject).collect(Collectors.toSet());
  }

  List<Example> training() {
    return folds.stream().flatMap(List::stream).toList();
  }

  List<Example> trainingWithout(int fold) {
    List<List<Example>> others = new ArrayList<>(folds);
    others.remove(fold);
    return others.stream().flatMap(List::stream).toList();
  }
}
