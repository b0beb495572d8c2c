package org.phaselock.analysis.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.Glides;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;

class TrendsTest {
  @Test
  void givesBackThePublishedCurves() {
    for (PublishedNorm norm : PublishedNorm.ALL) {
      Trends trends = Trends.fit(Glides.following(norm, 8000)).orElseThrow();
      for (PitchIndex index : PitchIndex.values()) {
        Trend trend = trends.of(index);
        assertThat(trend.tau()).isCloseTo(norm.curve(index).tau(), within(0.01));
        assertThat(trend.noise()).isCloseTo(norm.curve(index).noise(), within(1e-5));
        assertThat(trend.asymptote()).isCloseTo(norm.curve(index).asymptote(), within(1e-5));
        assertThat(trend.reliable()).isTrue();
      }
    }
  }

  @Test
  void givesThePublishedSweepsTo80WhichRoundLn5To161() {
    double rounding = 1.61 / Math.log(5);

    assertThat(sweepsTo80(PublishedNorm.NEONATES) * rounding).isCloseTo(3125, within(0.5));
    assertThat(sweepsTo80(PublishedNorm.ADULTS) * rounding).isCloseTo(2262, within(0.5));
  }

  private static double sweepsTo80(PublishedNorm norm) {
    return Trends.fit(Glides.following(norm, 8000)).orElseThrow().pitchStrength().sweepsTo80();
  }

  @Test
  void startsAtTheFifthCheckpoint() {
    assertThat(Trends.fit(Glides.following(PublishedNorm.ADULTS, 50))).isEmpty();
    assertThat(Trends.fit(Glides.following(PublishedNorm.ADULTS, 100))).isPresent();
  }

  @Test
  void intervalsCoverTheTruthInIndependentNoise() {
    var random = new Random(1);
    Curve truth = PublishedNorm.ADULTS.pitchStrength();
    double[] sweeps = Checkpoints.ALL.stream().mapToDouble(n -> n).toArray();
    int taus = 0;
    int asymptotes = 0;
    for (int run = 0; run < 400; run++) {
      ExponentialFit fit =
          ExponentialFit.of(
              sweeps,
              Arrays.stream(sweeps).map(n -> truth.at(n) + 0.04 * random.nextGaussian()).toArray());
      taus += covers(fit.tauInterval(), truth.tau()) ? 1 : 0;
      asymptotes += covers(fit.asymptoteInterval(), truth.asymptote()) ? 1 : 0;
    }

    assertThat(taus).isBetween(366, 392);
    assertThat(asymptotes).isBetween(366, 392);
  }

  private static boolean covers(Interval interval, double value) {
    return interval.low() <= value && value <= interval.high();
  }

  @Test
  void namesEachReasonForDoubt() {
    DoubleUnaryOperator adult = PublishedNorm.ADULTS.pitchStrength()::at;

    assertThat(strength(adult, 0.2, 8000).doubt()).isEqualTo(Trend.Doubt.PITCH_NOT_FOLLOWED);
    assertThat(strength(n -> 0.5 + 0.2 * Math.sin(n), 0.9, 8000).doubt())
        .isEqualTo(Trend.Doubt.POOR_FIT);
    assertThat(strength(new Curve(0.8, 0.2, 500)::at, 0.9, 8000).doubt())
        .isEqualTo(Trend.Doubt.NOT_IMPROVING);
    assertThat(strength(new Curve(0.2, 2.5, 700)::at, 0.9, 800).doubt())
        .isEqualTo(Trend.Doubt.IMPOSSIBLE_ASYMPTOTE);
    assertThat(strength(adult, 0.9, 800).doubt()).isEqualTo(Trend.Doubt.TAU_UNDETERMINED);
  }

  @Test
  void anIndexThatNeverChangesGivesFiniteNumbersAndNoTrust() {
    Trend trend = strength(n -> 0.25, 0.9, 8000);

    assertThat(trend.reliable()).isFalse();
    assertThat(
            List.of(
                trend.asymptote(),
                trend.noise(),
                trend.tau(),
                trend.r2(),
                trend.asymptoteInterval().low(),
                trend.asymptoteInterval().high(),
                trend.tauInterval().low(),
                trend.tauInterval().high()))
        .allMatch(Double::isFinite);
  }

  private static Trend strength(DoubleUnaryOperator strength, double accuracy, int last) {
    return Trends.fit(
            Checkpoints.ALL.stream()
                .filter(n -> n <= last)
                .map(n -> new PitchPoint(n, 5, accuracy, strength.applyAsDouble(n), 10))
                .toList())
        .orElseThrow()
        .pitchStrength();
  }
}
