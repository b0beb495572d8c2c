package org.phaselock.analysis.statistics;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.Statistics;

/** How alike the sweeps are at F0: with their amplitudes (MSC) and without (PLV). */
final class PhaseCoherence {
  private int count;
  private double real;
  private double imaginary;
  private double power;
  private double unitReal;
  private double unitImaginary;

  void accept(double re, double im) {
    count++;
    real += re;
    imaginary += im;
    power += re * re + im * im;
    double length = Math.sqrt(re * re + im * im);
    if (length > 0) {
      unitReal += re / length;
      unitImaginary += im / length;
    }
  }

  /** |Σc|² / (N Σ|c|²), with p = (1 − MSC)^(N − 1). */
  Statistics.@Nullable Coherence msc() {
    if (power == 0) {
      return null;
    }
    double value = Math.min(1, (real * real + imaginary * imaginary) / (count * power));
    return new Statistics.Coherence(value, StrictMath.pow(1 - value, count - 1.0));
  }

  /** The length R of the mean phase vector, with Zar's approximation of Rayleigh's test. */
  Statistics.@Nullable Coherence plv() {
    if (power == 0) {
      return null;
    }
    double n = count;
    double r = Math.min(1, StrictMath.hypot(unitReal, unitImaginary) / n);
    return new Statistics.Coherence(
        r, StrictMath.exp(Math.sqrt(1 + 4 * n + 4 * n * n * (1 - r * r)) - (1 + 2 * n)));
  }
}
