package org.phaselock.analysis.preparation;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import uk.me.berndporr.iirj.Biquad;

/**
 * Two second-order sections in series, in transposed direct form II. Each sample of a section waits
 * for the one before, so running two in one loop takes hardly longer than one.
 */
final class SectionPair {
  private static final double[] UNITY = {1, 0, 0, 0, 0};

  private final double[] first;
  private final double[] second;
  private final double[] states = new double[4];

  /** A filter with an odd number of sections ends in a pair without a second. */
  SectionPair(Biquad first, @Nullable Biquad second) {
    this.first = coefficients(first);
    this.second = second == null ? UNITY : coefficients(second);
  }

  private static double[] coefficients(Biquad q) {
    return Vectors.scaled(
        1 / q.getA0(), new double[] {q.getB0(), q.getB1(), q.getB2(), q.getA1(), q.getA2()});
  }

  /** Filters the next samples in place. */
  void filter(double[] samples) {
    double b0 = first[0];
    double b1 = first[1];
    double b2 = first[2];
    double a1 = first[3];
    double a2 = first[4];
    double d0 = second[0];
    double d1 = second[1];
    double d2 = second[2];
    double c1 = second[3];
    double c2 = second[4];
    double s0 = states[0];
    double s1 = states[1];
    double s2 = states[2];
    double s3 = states[3];
    for (int k = 0; k < samples.length; k++) {
      double x = samples[k];
      double y = b0 * x + s0;
      s0 = (b1 * x + s1) - a1 * y;
      s1 = b2 * x - a2 * y;
      double z = d0 * y + s2;
      s2 = (d1 * y + s3) - c1 * z;
      s3 = d2 * y - c2 * z;
      samples[k] = z;
    }
    states[0] = s0;
    states[1] = s1;
    states[2] = s2;
    states[3] = s3;
  }
}
