package org.phaselock.analysis.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.trend.Curve;
import org.phaselock.analysis.trend.Trends;

/**
 * The pitch indices of one condition at each checkpoint, their trends, and advice on when to stop.
 * Its whole state is its {@link #pitch} points.
 */
public final class PitchAnalysis {
  private final ConditionPlan plan;
  private final PitchTracker tracker;
  private final List<PitchPoint> points;
  private @Nullable Trends trends;

  private PitchAnalysis(ConditionPlan plan, PitchTracker tracker, List<PitchPoint> points) {
    this.plan = plan;
    this.tracker = tracker;
    this.points = new ArrayList<>(points);
  }

  /** Present where the plan tracks pitch. */
  public static Optional<PitchAnalysis> of(ConditionPlan plan) {
    return of(plan, List.of());
  }

  /** Goes on from the points that an earlier analysis of the same plan measured. */
  public static Optional<PitchAnalysis> of(ConditionPlan plan, List<PitchPoint> points) {
    return PitchTracker.of(plan).map(tracker -> new PitchAnalysis(plan, tracker, points));
  }

  /** Whether this count is a checkpoint that has not been measured. */
  public boolean wants(int accepted) {
    return Checkpoints.includes(accepted)
        && (points.isEmpty() || accepted > points.get(points.size() - 1).sweeps());
  }

  /**
   * Measures an average that it {@link #wants}, and ignores any other.
   *
   * @param average of the first {@code accepted} sweeps, over the epoch of the first channel
   */
  public void accept(int accepted, double[] average) {
    if (wants(accepted)) {
      points.add(tracker.measure(accepted, average));
      trends = null;
    }
  }

  public List<PitchPoint> pitch() {
    return List.copyOf(points);
  }

  /** Null before the fifth checkpoint. */
  public @Nullable Trends trend() {
    if (trends == null) {
      trends = Trends.fit(points).orElse(null);
    }
    return trends;
  }

  /**
   * Whether the subject's own reliable fit says that this many sweeps are enough. A norm never
   * does, since it knows nothing of this recording. Cheap enough to ask after every sweep.
   */
  public boolean qualityReached(int accepted) {
    Curve own = ownCurve();
    return own != null && accepted >= target(own);
  }

  /**
   * From the subject's own fit where it is reliable, or else from the published norm; null where
   * there is neither.
   *
   * @param elapsedSeconds what the accepted sweeps took, with all that came between them; null to
   *     go by the protocol's period
   */
  public @Nullable Advice advice(
      int accepted, @Nullable Double elapsedSeconds, @Nullable AgeGroup ageGroup) {
    Double pace = secondsPerSweep(accepted, elapsedSeconds);
    Curve own = ownCurve();
    if (own != null) {
      return Advice.of(Advice.Basis.OWN_FIT, share(), target(own), accepted, pace);
    }
    return PublishedNorm.of(plan, ageGroup)
        .map(norm -> Advice.of(basis(norm), share(), target(norm.pitchStrength()), accepted, pace))
        .orElse(null);
  }

  private static Advice.Basis basis(PublishedNorm norm) {
    return norm.ageGroup() == AgeGroup.ADULT ? Advice.Basis.ADULT_NORM : Advice.Basis.NEONATE_NORM;
  }

  private @Nullable Double secondsPerSweep(int accepted, @Nullable Double elapsedSeconds) {
    if (elapsedSeconds != null && elapsedSeconds > 0 && accepted > 1) {
      return elapsedSeconds / accepted;
    }
    Double periodMs = plan.condition().triggers().periodMs();
    return periodMs == null ? null : periodMs / 1000;
  }

  private @Nullable Curve ownCurve() {
    Trends fitted = trend();
    return fitted != null && fitted.pitchStrength().reliable()
        ? fitted.pitchStrength().curve()
        : null;
  }

  private int target(Curve curve) {
    return (int) Math.ceil(curve.sweepsTo(share()));
  }

  private double share() {
    return plan.condition().stopRule().qualityShare();
  }
}
