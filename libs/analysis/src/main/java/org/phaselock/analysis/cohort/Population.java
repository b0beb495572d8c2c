package org.phaselock.analysis.cohort;

import org.phaselock.analysis.norm.PublishedNorm;

/**
 * The distribution that simulated subjects are drawn from. The values lie within the published
 * sizes of responses and noise, and were fitted to the published group trends alone.
 */
public enum Population {
  ADULTS(0.138, 0.26, 0.64, 0.7, 1.8),
  NEONATES(0.107, 0.56, 0.82, 0.85, 1.79);

  /** The median rms of the response. */
  final double responseMicrovolts;

  /** The standard deviation of its logarithm between subjects. */
  final double responseSpread;

  /** The median amplitude of a harmonic over that of the one below. */
  final double harmonicRatio;

  /** The mean natural logarithm of the factor by which the response fades over 250 ms. */
  final double fade;

  /** The mean exponent with which noise power falls over frequency. */
  final double noiseSlope;

  Population(
      double responseMicrovolts,
      double responseSpread,
      double harmonicRatio,
      double fade,
      double noiseSlope) {
    this.responseMicrovolts = responseMicrovolts;
    this.responseSpread = responseSpread;
    this.harmonicRatio = harmonicRatio;
    this.fade = fade;
    this.noiseSlope = noiseSlope;
  }

  /** The norm that it was fitted to. */
  public PublishedNorm published() {
    return this == ADULTS ? PublishedNorm.ADULTS : PublishedNorm.NEONATES;
  }
}
