package org.phaselock.analysis.numeric;

/**
 * The Cholesky factor R of a covariance matrix C = R Rᵀ.
 *
 * <p>A feature that depends on the ones before it is dropped instead of failing the factorisation,
 * which is why no library's is used: it then counts as zero in every result.
 */
public final class Whitening {
  private static final double DEPENDENT = 1e-11;

  private final double[][] factor;
  private final int rank;

  /** Reads only the lower triangle. */
  public Whitening(double[][] covariance) {
    int size = covariance.length;
    factor = new double[size][];
    double largest = 0;
    for (int i = 0; i < size; i++) {
      largest = Math.max(largest, covariance[i][i]);
    }
    int independent = 0;
    for (int i = 0; i < size; i++) {
      double[] row = new double[i + 1];
      double rest = covariance[i][i];
      for (int j = 0; j < i; j++) {
        row[j] = solveStep(j, covariance[i][j], row);
        rest -= row[j] * row[j];
      }
      if (rest > DEPENDENT * (covariance[i][i] + DEPENDENT * largest)) {
        row[i] = Math.sqrt(rest);
        independent++;
      }
      factor[i] = row;
    }
    rank = independent;
  }

  private double solveStep(int i, double value, double[] solved) {
    double[] row = factor[i];
    if (row[i] == 0) {
      return 0;
    }
    double rest = value;
    for (int k = 0; k < i; k++) {
      rest -= row[k] * solved[k];
    }
    return rest / row[i];
  }

  /** The number of features kept. */
  public int rank() {
    return rank;
  }

  public boolean keeps(int feature) {
    return factor[feature][feature] != 0;
  }

  /** R⁻¹x: uncorrelated features of unit variance. Its squared length is xᵀC⁻¹x. */
  public double[] apply(double[] features) {
    double[] white = new double[factor.length];
    for (int i = 0; i < white.length; i++) {
      white[i] = solveStep(i, features[i], white);
    }
    return white;
  }
}
