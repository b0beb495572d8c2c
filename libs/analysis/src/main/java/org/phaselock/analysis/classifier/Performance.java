package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * How a method did on the test subjects. The intervals count subjects, not recordings.
 *
 * @param sensitivityAtSpecificity90 with the threshold moved to where at most a tenth of the test
 *     averages without a response pass it, which puts all methods on an equal footing
 */
public record Performance(
    Estimate accuracy,
    Estimate sensitivity,
    Estimate specificity,
    Estimate auc,
    Estimate sensitivityAtSpecificity90) {
  /** Of a method whose score is above 0 where it finds a response. */
  static Performance of(List<Example> test, ToDoubleFunction<Example> score) {
    double[] present = test.stream().filter(Example::present).mapToDouble(score).toArray();
    double[] absent = test.stream().filter(e -> !e.present()).mapToDouble(score).sorted().toArray();
    int subjects = Split.subjects(test).size();
    double sensitivity = shareAbove(present, 0);
    double specificity = 1 - shareAbove(absent, 0);
    double wins = 0;
    for (double with : present) {
      for (double without : absent) {
        wins += (1 + Math.signum(with - without)) / 2;
      }
    }
    double threshold = absent[absent.length - 1 - absent.length / 10];
    return new Performance(
        Estimate.proportion((sensitivity + specificity) / 2, 2 * subjects),
        Estimate.proportion(sensitivity, subjects),
        Estimate.proportion(specificity, subjects),
        Estimate.area(wins / present.length / absent.length, subjects),
        Estimate.proportion(shareAbove(present, threshold), subjects));
  }

  private static double shareAbove(double[] scores, double threshold) {
    return (double) Arrays.stream(scores).filter(s -> s > threshold).count() / scores.length;
  }
}
