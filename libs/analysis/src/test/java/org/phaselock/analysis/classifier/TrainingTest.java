package org.phaselock.analysis.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.pitch.Glides;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;

class TrainingTest {
  private static final double RATE_HZ = 1000;
  private static final ConditionPlan PLAN = Glides.plan(RATE_HZ);
  private static final Origin FILES =
      new Origin(Origin.Kind.FILES, true, "i-rising-250", "24 files", List.of());
  private static final Training TRAINING = new Training(7, 2, 4);
  private static final Progress UNWATCHED = (phase, done, total) -> {};

  /** A clear response, under a stimulus artefact that flips with the polarity. No silent window. */
  private record Planted(String subject, int seed, int accepted, ConditionPlan plan)
      implements SubjectRecording {
    @Override
    public void read(Consumer<Sweep> sweeps) {
      var random = new Random(seed);
      double[] response = Glides.response(RATE_HZ, 10);
      for (int number = 1; number <= Math.min(accepted, 500); number++) {
        int sign = number % 2 == 1 ? 1 : -1;
        float[] microvolts = new float[response.length];
        for (int t = 0; t < microvolts.length; t++) {
          microvolts[t] = (float) ((3 + 30 * sign) * response[t] + 3 * random.nextGaussian());
        }
        sweeps.accept(
            new Sweep(
                0,
                number,
                sign > 0 ? Polarity.POSITIVE : Polarity.NEGATIVE,
                null,
                microvolts,
                null));
      }
    }
  }

  private static List<Planted> subjects(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> new Planted("s" + i, i, 200, PLAN))
        .collect(Collectors.toList());
  }

  private static Classifier train(List<Planted> recordings) {
    return TRAINING.run(recordings, FILES, 2, UNWATCHED);
  }

  @Test
  void aTrainedModelTellsAResponseFromNoiseAndSaysThatItIsSimulated() {
    Classifier model = train(subjects(24));
    double[] noise = new Random(1).doubles(295, -1, 1).toArray();

    Opinion with = model.opinion(PLAN, 300, Glides.average(RATE_HZ, 8000)).orElseThrow();

    assertThat(model.stages()).extracting(Stage::sweeps).containsExactly(1, 10, 100, 200);
    assertThat(with.response()).isTrue();
    assertThat(with.trainedAtSweeps()).isEqualTo(200);
    assertThat(with.message()).contains("SIMULATED");
    assertThat(model.opinion(PLAN, 300, noise).orElseThrow().response()).isFalse();
    assertThat(model.opinion(PLAN, 300, new double[295])).isEmpty();
    assertThat(model.opinion(Study.RISING_150.plan(), 300, new double[1200])).isEmpty();
  }

  private static ConditionPlan testing(int harmonics, double rateHz) {
    return Glides.plan(
        rateHz, new Target.Ffr(Contour.glide(117, 166, 250), harmonics, 10, 250.0, null));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4})
  void anOpinionDoesNotDependOnHowManyHarmonicsTheVerdictTests(int inTraining) {
    ConditionPlan trained = testing(inTraining, RATE_HZ);
    Classifier model =
        train(IntStream.range(0, 8).mapToObj(i -> new Planted("s" + i, i, 200, trained)).toList());
    double[] average = Glides.average(RATE_HZ, 8000);
    Opinion opinion = model.opinion(trained, 200, average).orElseThrow();

    assertThat(opinion.inputSet()).isEqualTo(InputSet.HARMONICS_AND_PITCH);
    for (int harmonics = 1; harmonics <= 4; harmonics++) {
      assertThat(model.opinion(testing(harmonics, RATE_HZ), 200, average)).contains(opinion);
    }
    // At 800 samples a second the third harmonic is lost, which only one of the models knows.
    assertThat(model.opinion(testing(4, 800), 200, Glides.average(800, 8000)).isPresent())
        .isEqualTo(inTraining == 1);
  }

  @Test
  void givesTheSameModelOnAnyNumberOfThreads() {
    assertThat(TRAINING.run(subjects(8), FILES, 1, UNWATCHED))
        .usingRecursiveComparison()
        .isEqualTo(TRAINING.run(subjects(8), FILES, 3, UNWATCHED));
  }

  @Test
  void aSubjectStaysInOnePartAtEverySweepCountHoweverOftenRecorded() {
    List<Planted> recordings = subjects(12);
    IntStream.range(0, 8).forEach(i -> recordings.add(new Planted("s" + i, 100 + i, 500, PLAN)));
    List<Example> examples;
    try (var workers = new Workers(2, UNWATCHED)) {
      examples = TRAINING.examples(recordings, Training.commonSetup(recordings), workers);
    }
    List<String> order = Split.dealingOrder(examples, TRAINING.random());

    Split all = Split.of(examples, order);
    Split longest = Split.of(examples.stream().filter(e -> e.sweeps() == 500).toList(), order);

    assertThat(Split.subjects(all.test()))
        .hasSize(3)
        .doesNotContainAnyElementsOf(Split.subjects(all.training()))
        .containsAll(Split.subjects(longest.test()));
    assertThat(Split.subjects(longest.test())).hasSize(2);
    assertThat(Split.subjects(all.folds().get(0)))
        .doesNotContainAnyElementsOf(Split.subjects(all.trainingWithout(0)));
  }

  @Test
  void reportsEveryStepAndStopsWhenCancelled() {
    List<String> steps = Collections.synchronizedList(new ArrayList<>());
    var progress =
        new Progress() {
          @Override
          public void advanced(Phase phase, int done, int total) {
            steps.add(phase + " " + done + "/" + total);
          }

          @Override
          public boolean cancelled() {
            return steps.contains("FITTING 2/48");
          }
        };

    assertThatThrownBy(() -> TRAINING.run(subjects(8), FILES, 1, progress))
        .isInstanceOf(CancellationException.class);
    assertThat(steps).hasSize(12).startsWith("AVERAGING 0/8").endsWith("FITTING 2/48");
  }

  @Test
  void refusesRecordingsThatWouldMakeTheTestMeaningless() {
    var other = Glides.plan(RATE_HZ, new Target.Ffr(Contour.constant(100), 2, 10, null, null));

    assertThatThrownBy(() -> train(subjects(7)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("but has 7");
    assertRefused(new Planted("copy", 3, 200, PLAN), "s3 and copy have the very same sweeps");
    assertRefused(new Planted("other", 9, 200, other), "s0 and other differ");
    assertRefused(new Planted("cut", 9, 600, PLAN), "only 500 could be read");
  }

  private static void assertRefused(Planted extra, String message) {
    List<Planted> recordings = subjects(8);
    recordings.add(extra);
    assertThatThrownBy(() -> train(recordings))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aRecordingWithoutAcceptedSweepsIsLeftOut() {
    List<Planted> recordings = subjects(8);
    recordings.add(new Planted("restless", 9, 0, PLAN));

    Stage stage = train(recordings).stages().get(0);

    assertThat(stage.trainingSubjects() + stage.testSubjects()).isEqualTo(8);
  }
}
