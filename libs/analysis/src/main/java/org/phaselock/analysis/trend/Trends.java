package org.phaselock.analysis.trend;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.trend.Trend.Doubt;

/** The exponential fit of each pitch index. */
public record Trends(Trend frequencyErrorHz, Trend trackingAccuracy, Trend pitchStrength) {
  private static final int FEWEST_POINTS = 5;
  private static final double LOWEST_R2 = 0.8;
  private static final double LOWEST_TRACKING_ACCURACY = 0.6;

  /** The highest ratio between the ends of τ's interval. */
  private static final double WIDEST_TAU_INTERVAL = 4;

  /** Present from five checkpoints on. The points rise in sweeps from the first checkpoint. */
  public static Optional<Trends> fit(List<PitchPoint> points) {
    return points.size() < FEWEST_POINTS
        ? Optional.empty()
        : Optional.of(
            new Trends(
                fit(points, PitchIndex.FREQUENCY_ERROR),
                fit(points, PitchIndex.TRACKING_ACCURACY),
                fit(points, PitchIndex.PITCH_STRENGTH)));
  }

  private static Trend fit(List<PitchPoint> points, PitchIndex index) {
    ExponentialFit fit =
        ExponentialFit.of(
            points.stream().mapToDouble(PitchPoint::sweeps).toArray(),
            points.stream().mapToDouble(index::of).toArray());
    Curve curve = fit.curve();
    Doubt doubt = doubt(fit, index, points.get(points.size() - 1));
    return new Trend(
        curve.asymptote(),
        curve.noise(),
        curve.tau(),
        fit.r2(),
        curve.sweepsTo(0.8),
        doubt == null,
        doubt,
        fit.asymptoteInterval(),
        fit.tauInterval());
  }

  private static @Nullable Doubt doubt(ExponentialFit fit, PitchIndex index, PitchPoint latest) {
    Curve curve = fit.curve();
    Interval tau = fit.tauInterval();
    // Mains hum that locks to the stimulus makes Pitch Strength rise as smoothly as a response.
    if (latest.trackingAccuracy() < LOWEST_TRACKING_ACCURACY) {
      return Doubt.PITCH_NOT_FOLLOWED;
    }
    if (fit.r2() < LOWEST_R2) {
      return Doubt.POOR_FIT;
    }
    if (!index.isBetter(curve.asymptote(), curve.noise())) {
      return Doubt.NOT_IMPROVING;
    }
    if (!index.isPossible(curve.asymptote())) {
      return Doubt.IMPOSSIBLE_ASYMPTOTE;
    }
    boolean determined =
        tau.low() > 1
            && tau.high() <= WIDEST_TAU_INTERVAL * tau.low()
            && curve.tau() <= latest.sweeps();
    return determined ? null : Doubt.TAU_UNDETERMINED;
  }

  public Trend of(PitchIndex index) {
    return switch (index) {
      case FREQUENCY_ERROR -> frequencyErrorHz;
      case TRACKING_ACCURACY -> trackingAccuracy;
      case PITCH_STRENGTH -> pitchStrength;
    };
  }
}
