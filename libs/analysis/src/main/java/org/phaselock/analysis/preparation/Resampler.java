package org.phaselock.analysis.preparation;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.phaselock.analysis.numeric.Vectors;

/**
 * Reads a stretch of signal at another rate, through an anti-aliasing filter that is flat up to 0.4
 * and closed from 0.5 of the lower rate.
 *
 * <p>Each sweep is resampled on its own grid, which starts at its trigger. One grid for the whole
 * recording would move each onset by up to half a sample and blur the higher harmonics.
 */
final class Resampler {
  /** Times are rounded to this fraction of an input sample. */
  private static final int PHASES = 512;

  private final double step;
  private final double cutoff;
  private final int reach;
  private final Map<Integer, double[]> kernels = new ConcurrentHashMap<>();

  Resampler(double fromHz, double toHz) {
    step = fromHz / toHz;
    cutoff = 0.45 * Math.min(1, 1 / step);
    reach = step == 1 ? 0 : Sinc.reach(0.1 * Math.min(1, 1 / step));
  }

  /** The input sample at or before an output sample; both count from the onset. */
  int inputAt(int output) {
    return (int) Math.floor(output * step);
  }

  /** How many input samples are needed on either side. */
  int reach() {
    return reach;
  }

  /**
   * Makes {@code count} outputs from {@code first} on; input starts at {@code inputAt(first) -
   * reach()}.
   */
  double[] read(double[] input, int first, int count) {
    if (reach == 0) {
      return input;
    }
    double[] out = new double[count];
    for (int k = 0; k < count; k++) {
      int at = inputAt(first + k);
      int phase = (int) Math.round(((first + k) * step - at) * PHASES);
      double[] kernel =
          kernels.computeIfAbsent(phase, p -> Sinc.lowPass(cutoff, reach, (double) p / PHASES));
      out[k] = Vectors.dot(kernel, input, at - inputAt(first));
    }
    return out;
  }
}
