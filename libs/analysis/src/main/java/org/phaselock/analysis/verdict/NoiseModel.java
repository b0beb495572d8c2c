package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.Whitening;
import org.phaselock.analysis.statistics.Features;

/**
 * Estimates the covariance of the observations, well enough to bet on from the first few: their
 * second moments about zero, with differences from the simplest case trusted only as they are
 * learnt.
 */
final class NoiseModel {
  /**
   * Observations for each feature at which correlations count by half. An FFR's are all but nil.
   */
  private static final double FFR_DOUBT = 20;

  private static final double ABR_DOUBT = 1;

  private NoiseModel() {}

  /**
   * Features that span the same as the given ones, and are nearly uncorrelated in stationary noise.
   * Harmonics are so already; slices become the terms of their cosine transform.
   */
  static Features decorrelated(Features features) {
    if (features.isFfr()) {
      return features;
    }
    List<double[]> slices = features.rows();
    List<double[]> terms = new ArrayList<>();
    for (int j = 0; j < slices.size(); j++) {
      double[] term = new double[features.length()];
      for (int k = 0; k < slices.size(); k++) {
        Vectors.addScaled(
            term, StrictMath.cos(Math.PI * j * (k + 0.5) / slices.size()), slices.get(k));
      }
      terms.add(term);
    }
    return features.withRows(terms);
  }

  /** For an observation of average weight. */
  static Whitening whitening(Features features, Moments moments) {
    double[] mean = moments.mean();
    double[][] covariance = moments.scatterOf(0, mean.length);
    double trust =
        moments.count()
            / (moments.count() + (features.isFfr() ? FFR_DOUBT : ABR_DOUBT) * mean.length);
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] =
            (covariance[i][j] / moments.weight() + mean[i] * mean[j]) * (i == j ? 1 : trust);
      }
    }
    // A harmonic's real and imaginary parts have the same noise, unless one of them was left out.
    for (int i = 0; features.isFfr() && i < mean.length; i += 2) {
      if (covariance[i][i] > 0 && covariance[i + 1][i + 1] > 0) {
        double shift = (1 - trust) * (covariance[i + 1][i + 1] - covariance[i][i]) / 2;
        covariance[i][i] += shift;
        covariance[i + 1][i + 1] -= shift;
      }
    }
    return new Whitening(covariance);
  }
}
