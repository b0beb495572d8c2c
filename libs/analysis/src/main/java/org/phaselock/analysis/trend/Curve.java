package org.phaselock.analysis.trend;

import org.phaselock.analysis.pitch.Checkpoints;

/**
 * A(n) = a + b·exp(−n/τ) over the count n of accepted sweeps, in the terms of Jeng et al.
 *
 * @param noise A(1)
 * @param asymptote A(8000)
 */
public record Curve(double noise, double asymptote, double tau) {
  public double at(double sweeps) {
    return noise + (asymptote - noise) * progress(sweeps, tau);
  }

  /** The sweeps that cover a share of the way from the noise to the curve's limit. */
  public double sweepsTo(double share) {
    return -tau * StrictMath.log1p(-share);
  }

  /** 0 at one sweep and 1 at the last checkpoint. */
  static double progress(double sweeps, double tau) {
    return StrictMath.expm1((1 - sweeps) / tau) / StrictMath.expm1((1.0 - Checkpoints.LAST) / tau);
  }
}
