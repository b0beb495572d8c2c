package org.phaselock.analysis.statistics;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;

/** The spread across sweeps of one sample, and whether it looks normal. */
final class PointSpread {
  /** Below this, the chi-square approximation of the Jarque-Bera statistic is too rough. */
  private static final int FEWEST_FOR_NORMALITY = 30;

  private double n;
  private double mean;
  private double m2;
  private double m3;
  private double m4;

  /** Pébay's one-pass update of the central moments. */
  void accept(double value) {
    n++;
    double step = (value - mean) / n;
    double added = step * step * n * (n - 1);
    mean += step;
    m4 += added * step * step * (n * n - 3 * n + 3) + 6 * step * step * m2 - 4 * step * m3;
    m3 += added * step * (n - 2) - 3 * step * m2;
    m2 += added;
  }

  double variance() {
    return m2 / (n - 1);
  }

  /** The p of the Jarque-Bera test. */
  @Nullable Double normalityP() {
    if (n < FEWEST_FOR_NORMALITY) {
      return null;
    }
    double skewSquared = n * m3 * m3 / (m2 * m2 * m2);
    double excess = n * m4 / (m2 * m2) - 3;
    return Vectors.finite(StrictMath.exp(-n / 12 * (skewSquared + excess * excess / 4)));
  }
}
