package org.phaselock.analysis.statistics;

import java.util.Arrays;

/** The largest sizes that each sample has had in many draws, for a high quantile without a sort. */
final class Largest {
  /** For each sample, in rising order. */
  private final float[][] kept;

  /** The first of each row again, side by side, since most draws only compare with it. */
  private final double[] least;

  Largest(int samples, int count) {
    kept = new float[samples][count];
    least = new double[samples];
  }

  void accept(double[] draw) {
    for (int k = 0; k < least.length; k++) {
      double size = Math.abs(draw[k]);
      if (size > least[k]) {
        least[k] = replaceLeast(kept[k], (float) size);
      }
    }
  }

  private static float replaceLeast(float[] rising, float size) {
    int at = 0;
    while (at + 1 < rising.length && rising[at + 1] < size) {
      rising[at] = rising[at + 1];
      at++;
    }
    rising[at] = size;
    return rising[0];
  }

  /** For each sample, the least of the sizes that are kept. */
  double[] least() {
    return Arrays.copyOf(least, least.length);
  }
}
