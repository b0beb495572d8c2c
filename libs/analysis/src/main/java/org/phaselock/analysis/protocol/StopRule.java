package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;

/**
 * When a condition ends.
 *
 * @param alpha the chance of a false PRESENT over the whole condition
 * @param maxSweeps counts accepted sweeps
 * @param absentBelowMicrovolts the rms that must be ruled out for ABSENT; null for never ABSENT
 */
public record StopRule(
    double alpha, int maxSweeps, StopOn stopOn, @Nullable Double absentBelowMicrovolts) {
  /** What ends a condition before {@code maxSweeps}. */
  public enum StopOn {
    /** Its verdict. */
    DETECTION,
    /** Nothing. */
    COUNT
  }

  public StopRule {
    Limits.requireBetween("alpha", alpha, 1e-9, 0.2);
    Limits.requireBetween("maxSweeps", maxSweeps, 1, Limits.SWEEPS);
    Limits.requirePositive("absentBelowMicrovolts", absentBelowMicrovolts);
  }
}
