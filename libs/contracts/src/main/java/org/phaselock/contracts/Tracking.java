package org.phaselock.contracts;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.quality.Advice;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.trend.Trends;

/**
 * How well a condition's response follows the pitch, as of its latest checkpoint.
 *
 * @param trend null before the fifth checkpoint
 * @param advice null with neither a reliable fit nor a norm
 */
public record Tracking(List<PitchPoint> pitch, @Nullable Trends trend, @Nullable Advice advice) {
  public static final Codec<Tracking> CODEC =
      Codec.of(Tracking.class, org.phaselock.contracts.wire.Tracking.getDefaultInstance());

  /**
   * Taken just after a checkpoint was measured.
   *
   * @param elapsedSeconds from the condition's first onset to the checkpoint's sweep
   */
  public static Tracking of(
      PitchAnalysis analysis,
      int accepted,
      @Nullable Double elapsedSeconds,
      @Nullable AgeGroup ageGroup) {
    return new Tracking(
        analysis.pitch(), analysis.trend(), analysis.advice(accepted, elapsedSeconds, ageGroup));
  }
}
