package org.phaselock.analysis.statistics;

import java.util.Arrays;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.Whitening;
import org.phaselock.analysis.result.Statistics;

/**
 * Hotelling's one-sample test: T² = N x̄ᵀS⁻¹x̄ on L features, and F = (N − L) T² / (L (N − 1)) with
 * (L, N − L) degrees of freedom.
 *
 * @see <a href="https://doi.org/10.3390/audiolres12010010">Cheng and Smith (2022)</a>
 */
public final class HotellingTest {
  private HotellingTest() {}

  /**
   * Tests the features from {@code from} up to {@code to} of unweighted observations. Dependent
   * features are dropped and L lowered. Null before L + 2 observations, or when no feature varies.
   */
  public static Statistics.@Nullable Hotelling of(Moments moments, int from, int to) {
    int n = moments.count();
    Whitening whitening = new Whitening(moments.scatterOf(from, to));
    int size = whitening.rank();
    if (size == 0 || n < size + 2) {
      return null;
    }
    double[] white = whitening.apply(Arrays.copyOfRange(moments.mean(), from, to));
    double t2 = n * (n - 1.0) * Vectors.dot(white, white);
    double f = (n - size) * t2 / (size * (n - 1.0));
    return new Statistics.Hotelling(
        t2, f, FDistribution.of(size, n - size).survivalProbability(f), size);
  }
}
