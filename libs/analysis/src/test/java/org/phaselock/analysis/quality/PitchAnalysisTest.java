package org.phaselock.analysis.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.Glides;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.trend.Trend;

class PitchAnalysisTest {
  private static final ConditionPlan PLAN = Glides.plan(4000);

  @ParameterizedTest
  @CsvFileSource(resources = "pitch-indices.csv")
  void indicesAgreeWithNumPy(
      double rateHz, int sweeps, double error, double accuracy, double strength) {
    PitchAnalysis analysis = PitchAnalysis.of(Glides.plan(rateHz)).orElseThrow();

    analysis.accept(sweeps, Glides.average(rateHz, sweeps));

    PitchPoint point = analysis.pitch().get(0);
    assertThat(point.frequencyErrorHz()).isCloseTo(error, withinPercentage(1e-5));
    assertThat(point.trackingAccuracy()).isCloseTo(accuracy, withinPercentage(1e-5));
    assertThat(point.pitchStrength()).isCloseTo(strength, withinPercentage(1e-5));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "trends.csv")
  void trendsAgreeWithSciPy(
      double rateHz,
      PitchIndex index,
      double noise,
      double asymptote,
      double tau,
      double r2,
      double sweepsTo80) {
    PitchAnalysis analysis = PitchAnalysis.of(Glides.plan(rateHz)).orElseThrow();

    Checkpoints.ALL.forEach(n -> analysis.accept(n, Glides.average(rateHz, n)));

    Trend trend = analysis.trend().of(index);
    assertThat(trend.noise()).isCloseTo(noise, withinPercentage(0.01));
    assertThat(trend.asymptote()).isCloseTo(asymptote, withinPercentage(0.01));
    assertThat(trend.tau()).isCloseTo(tau, withinPercentage(0.01));
    assertThat(trend.r2()).isCloseTo(r2, withinPercentage(0.01));
    assertThat(trend.sweepsTo80()).isCloseTo(sweepsTo80, withinPercentage(0.01));
  }

  @Test
  void measuresEachCheckpointOnceAndNothingBetween() {
    PitchAnalysis analysis = PitchAnalysis.of(PLAN).orElseThrow();

    IntStream.of(1, 2, 10, 10, 1, 19, 20).forEach(n -> analysis.accept(n, Glides.average(4000, n)));

    assertThat(analysis.pitch()).extracting(PitchPoint::sweeps).containsExactly(1, 10, 20);
  }

  @Test
  void advisesFromTheAgeGroupsNormAtFirst() {
    PitchAnalysis analysis = adultAt(200);

    Advice adult = analysis.advice(200, 120.0, AgeGroup.ADULT);
    assertThat(adult.basis()).isEqualTo(Advice.Basis.ADULT_NORM);
    assertThat(adult.sweepsLeft()).isEqualTo(2262 - 200);
    assertThat(adult.minutesLeft()).isCloseTo(20.62, within(1e-9));
    assertThat(adult.message()).contains("80%", "2,262 sweeps", "2,062 more, about 21 min");
    assertThat(analysis.advice(200, null, AgeGroup.NEONATE).minutesLeft())
        .isCloseTo(2924 * 0.295 / 60, within(1e-9));
    assertThat(analysis.advice(200, null, null).basis()).isEqualTo(Advice.Basis.NEONATE_NORM);
    assertThat(analysis.advice(200, null, AgeGroup.CHILD)).isNull();
  }

  @Test
  void thePublishedNormsHoldForTheirOwnStimulusOnly() {
    var falling = new Target.Ffr(Contour.glide(166, 117, 250), 2, 10, 250.0, null);

    for (ConditionPlan plan : List.of(Study.RISING_150.plan(), Glides.plan(4000, falling))) {
      assertThat(PitchAnalysis.of(plan).orElseThrow().advice(1, null, AgeGroup.ADULT)).isNull();
    }
  }

  @Test
  void aReliableOwnFitTakesOverAndDecidesWhenQualityIsReached() {
    PitchAnalysis analysis = adultAt(2200);

    assertThat(analysis.advice(2200, null, AgeGroup.NEONATE).basis())
        .isEqualTo(Advice.Basis.OWN_FIT);
    assertThat(analysis.qualityReached(2261)).isFalse();
    assertThat(analysis.qualityReached(2262)).isTrue();
  }

  @Test
  void aNormAloneNeverEndsARecording() {
    assertThat(adultAt(200).qualityReached(8000)).isFalse();
  }

  @Test
  void lockedMainsHumIsNeverAdvisedOn() {
    PitchAnalysis analysis = PitchAnalysis.of(PLAN).orElseThrow();
    var random = new Random(3);
    double[] sum = new double[1180];

    for (int n = 1; n <= 4000; n++) {
      Arrays.setAll(
          sum,
          t ->
              sum[t]
                  + 0.3 * Math.sin(2 * Math.PI * 150 * t / 4000)
                  + 20 * (random.nextDouble() - 0.5));
      analysis.accept(n, sum);
      assertThat(analysis.qualityReached(n)).isFalse();
    }

    assertThat(analysis.trend().pitchStrength().r2()).isGreaterThan(0.9);
  }

  private static PitchAnalysis adultAt(int sweeps) {
    return PitchAnalysis.of(PLAN, Glides.following(PublishedNorm.ADULTS, sweeps)).orElseThrow();
  }
}
