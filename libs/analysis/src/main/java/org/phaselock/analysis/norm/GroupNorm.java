package org.phaselock.analysis.norm;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.trend.Trends;

/**
 * How a group of subjects tracks pitch.
 *
 * @param checkpoints those that at least five subjects reached; fewer would give their values away
 * @param trend of the means of the same subjects at every checkpoint, as far as three quarters of
 *     the group went
 */
public record GroupNorm(int subjects, List<Checkpoint> checkpoints, @Nullable Trends trend) {
  /**
   * The subjects that reached one count of sweeps.
   *
   * @param comparable whether a session can be placed among them
   */
  public record Checkpoint(
      int sweeps,
      int subjects,
      boolean comparable,
      Spread frequencyErrorHz,
      Spread trackingAccuracy,
      Spread pitchStrength) {}
}
