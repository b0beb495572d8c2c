package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;

/**
 * When a condition ends.
 *
 * @param alpha the chance of a false PRESENT over the whole condition
 * @param maxSweeps counts accepted sweeps
 * @param absentBelowMicrovolts the rms that must be ruled out for ABSENT; null for never ABSENT
 * @param qualityShare how much of the way from noise to asymptote pitch tracking should get
 */
public record StopRule(
    double alpha,
    int maxSweeps,
    StopOn stopOn,
    @Nullable Double absentBelowMicrovolts,
    double qualityShare) {
  /** What ends a condition before {@code maxSweeps}. */
  public enum StopOn {
    /** Its verdict. */
    DETECTION,
    /** A verdict and, where that is PRESENT, pitch tracking of the wanted quality. */
    QUALITY,
    /** Nothing. */
    COUNT
  }

  public StopRule {
    Limits.requireBetween("alpha", alpha, 1e-9, 0.2);
    Limits.requireBetween("maxSweeps", maxSweeps, 1, Limits.SWEEPS);
    Limits.requireBetween("qualityShare", qualityShare, 0.1, 0.99);
    Limits.requirePositive("absentBelowMicrovolts", absentBelowMicrovolts);
  }
}
