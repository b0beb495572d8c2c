package org.phaselock.analysis.comparison;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Friedman's test on ranks within subjects, corrected for ties: (k − 1)·ΣR² / Σr², where r is a
 * rank's distance from the middle rank and R its sum over subjects. On values of 0 and 1 it is
 * Cochran's Q (Conover, Practical Nonparametric Statistics, section 5.8).
 */
final class Friedman {
  private Friedman() {}

  /**
   * Null where no subject's values differ.
   *
   * @param values by subject, then treatment; infinite ones rank last
   */
  static @Nullable ChiSquare test(double[][] values) {
    int treatments = values.length == 0 ? 0 : values[0].length;
    double[] sums = new double[treatments];
    double squares = 0;
    for (double[] subject : values) {
      for (int treatment = 0; treatment < treatments; treatment++) {
        double centredRank = 0;
        for (double other : subject) {
          centredRank += Integer.signum(Double.compare(subject[treatment], other)) / 2.0;
        }
        sums[treatment] += centredRank;
        squares += centredRank * centredRank;
      }
    }
    double between = Arrays.stream(sums).map(sum -> sum * sum).sum();
    return squares == 0 ? null : ChiSquare.of((treatments - 1) * between / squares, treatments - 1);
  }
}
