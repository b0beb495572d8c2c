package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.rng.UniformRandomProvider;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.simulation.Seeds;

/**
 * Trains a classifier after the poster of Jeng et al., but split by subject and stopped on a
 * validation part. The same recordings and settings give the same model on any number of threads.
 *
 * @param maxInputs the grid tries F0 tracks of 1 to this many inputs
 * @param maxHidden and 1 to this many hidden neurons
 */
public record Training(long seed, int maxInputs, int maxHidden) {
  static final List<Integer> SWEEP_COUNTS = List.of(1, 10, 100, 200, 500, 1000, 2000, 5000, 7000);
  public static final long DEFAULT_SEED = 1;
  public static final int FEWEST_SUBJECTS = 8;
  public static final int MOST_RECORDINGS = 1000;

  public Training {
    BadInput.require(
        Math.min(maxInputs, maxHidden) >= 1 && Math.max(maxInputs, maxHidden) <= Shape.LARGEST,
        "The grid's most inputs and hidden neurons must be 1 to %d, but are %d and %d.",
        Shape.LARGEST,
        maxInputs,
        maxHidden);
  }

  /** Refuses numbers of subjects and recordings that cannot be trained on. */
  public static void requireSize(long subjects, int recordings) {
    BadInput.require(
        subjects >= FEWEST_SUBJECTS,
        "Training needs at least %d subjects, so that some can be kept for its test, but has %d.",
        FEWEST_SUBJECTS,
        subjects);
    BadInput.require(
        recordings <= MOST_RECORDINGS,
        "Training takes at most %,d recordings, but has %,d.",
        MOST_RECORDINGS,
        recordings);
  }

  /** The condition that was asked for, or else the only one. */
  public static String chooseCondition(List<String> names, @Nullable String wanted) {
    BadInput.require(
        wanted == null ? names.size() == 1 : names.contains(wanted),
        "Name the condition to train on, as one of: %s.",
        String.join(", ", names));
    return wanted == null ? names.get(0) : wanted;
  }

  /** Throws BadInput for unfit recordings, and CancellationException when cancelled. */
  public Classifier run(
      List<? extends SubjectRecording> recordings, Origin origin, int threads, Progress progress) {
    Setup setup = commonSetup(recordings);
    try (var workers = new Workers(threads, progress)) {
      List<Example> examples = examples(recordings, setup, workers);
      List<Stage> stages = new Grid(this).search(examples, workers);
      return new Classifier(Classifier.FORMAT, origin, seed, setup, stages);
    }
  }

  /**
   * The same training and test with the labels dealt at random. It must come out at chance, or else
   * the test has leaked into the training.
   */
  public List<Stage> runShuffled(
      List<? extends SubjectRecording> recordings, int threads, Progress progress) {
    Setup setup = commonSetup(recordings);
    try (var workers = new Workers(threads, progress)) {
      return new Grid(this).search(shuffled(examples(recordings, setup, workers)), workers);
    }
  }

  /** Swaps the two labels of a subject's averages, or not, by the toss of a coin. */
  List<Example> shuffled(List<Example> examples) {
    UniformRandomProvider random = random(-1);
    Map<String, Boolean> swapped = new HashMap<>();
    return examples.stream()
        .map(
            e ->
                swapped.computeIfAbsent(e.sweeps() + " " + e.subject(), key -> random.nextBoolean())
                    ? e.mislabelled()
                    : e)
        .toList();
  }

  /** The setup that the recordings share. Refuses those that cannot be trained on together. */
  public static Setup commonSetup(List<? extends SubjectRecording> recordings) {
    requireSize(
        recordings.stream().map(SubjectRecording::subject).distinct().count(), recordings.size());
    SubjectRecording first = recordings.get(0);
    Setup setup = Setup.required(first.plan());
    for (SubjectRecording other : recordings) {
      BadInput.require(
          Setup.of(other.plan()).filter(setup::equals).isPresent(),
          "%s and %s differ in F0, delay, window, band or response. Train on one setup at a time.",
          first.subject(),
          other.subject());
    }
    return setup;
  }

  List<Example> examples(
      List<? extends SubjectRecording> recordings, Setup setup, Workers workers) {
    Map<Long, String> owners = new HashMap<>();
    List<ExampleDraw.Drawn> drawn =
        workers.run(
            Progress.Phase.AVERAGING,
            recordings.size(),
            i ->
                new ExampleDraw(recordings.get(i), setup, random(i)).draw(workers::checkCancelled));
    for (ExampleDraw.Drawn one : drawn) {
      if (!one.examples().isEmpty()) {
        String subject = one.examples().get(0).subject();
        String owner = owners.computeIfAbsent(one.fingerprint(), key -> subject);
        BadInput.require(
            owner.equals(subject),
            "%s and %s have the very same sweeps, so the test would not be on unseen subjects. Leave one out.",
            owner,
            subject);
      }
    }
    return drawn.stream().flatMap(one -> one.examples().stream()).toList();
  }

  /** A generator of its own for each step, so that the order of the steps does not matter. */
  UniformRandomProvider random(long... step) {
    // The path ends in a 0. Without it, a seed would no longer give the model that it always has.
    return Seeds.stream(seed, Arrays.copyOf(step, step.length + 1));
  }
}
