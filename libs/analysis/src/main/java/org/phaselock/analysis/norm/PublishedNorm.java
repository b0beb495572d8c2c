package org.phaselock.analysis.norm;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.trend.Curve;

/**
 * A group's mean trends for the 250 ms /i/ that rises from 117 to 166 Hz, from Table 1 of Jeng et
 * al., doi:10.3766/jaaa.16135.
 */
public record PublishedNorm(
    AgeGroup ageGroup,
    int subjects,
    Curve frequencyErrorHz,
    Curve trackingAccuracy,
    Curve pitchStrength) {
  public static final PublishedNorm NEONATES =
      new PublishedNorm(
          AgeGroup.NEONATE,
          12,
          new Curve(18.68, 8.38, 1794),
          new Curve(0.17, 0.68, 2472),
          new Curve(0.22, 0.59, 1941));
  public static final PublishedNorm ADULTS =
      new PublishedNorm(
          AgeGroup.ADULT,
          12,
          new Curve(15.43, 3.80, 1401),
          new Curve(0.26, 0.92, 1274),
          new Curve(0.28, 0.82, 1405));
  public static final List<PublishedNorm> ALL = List.of(NEONATES, ADULTS);

  private static final double DURATION_MS = 250;
  private static final double START_HZ = 117;
  private static final double END_HZ = 166;

  /** Leaves room for a contour that was measured from the sound file. */
  private static final double TOLERANCE_HZ = 5;

  /**
   * The norm that holds for a condition and an age group. An unknown age gets the neonates', which
   * asks for more sweeps.
   */
  public static Optional<PublishedNorm> of(ConditionPlan plan, @Nullable AgeGroup ageGroup) {
    AgeGroup wanted = ageGroup == null ? AgeGroup.NEONATE : ageGroup;
    return ALL.stream().filter(norm -> norm.ageGroup == wanted && holdsFor(plan)).findFirst();
  }

  private static boolean holdsFor(ConditionPlan plan) {
    return plan.condition().measurement().response() == Measurement.Response.ADDED
        && PitchTracker.of(plan)
            .filter(tracker -> Math.abs(tracker.durationMs() - DURATION_MS) <= 1)
            .filter(tracker -> risesAsPublished(tracker.contour()))
            .isPresent();
  }

  private static boolean risesAsPublished(Contour contour) {
    double highestHz = START_HZ;
    for (int ms = 0; ms <= DURATION_MS; ms++) {
      highestHz = Math.max(highestHz, contour.hzAt(ms));
      if (contour.hzAt(ms) < highestHz - TOLERANCE_HZ) {
        return false;
      }
    }
    return Math.abs(contour.hzAt(0) - START_HZ) <= TOLERANCE_HZ
        && Math.abs(highestHz - END_HZ) <= TOLERANCE_HZ;
  }

  public Curve curve(PitchIndex index) {
    return switch (index) {
      case FREQUENCY_ERROR -> frequencyErrorHz;
      case TRACKING_ACCURACY -> trackingAccuracy;
      case PITCH_STRENGTH -> pitchStrength;
    };
  }
}
