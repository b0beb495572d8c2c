package org.phaselock.analysis.preparation;

import org.phaselock.analysis.numeric.Vectors;

/** The Blackman-windowed sinc kernel of an ideal low-pass: 74 dB down beyond its transition. */
final class Sinc {
  private Sinc() {}

  /** Half the kernel's length, in samples, for a transition of this width in cycles per sample. */
  static int reach(double transition) {
    return (int) Math.ceil(2.75 / transition);
  }

  /**
   * Taps that sum to 1, for an output that lies {@code shift} samples after the middle one.
   *
   * @param cutoff in cycles per sample
   */
  static double[] lowPass(double cutoff, int reach, double shift) {
    double[] taps = new double[2 * reach + 1];
    for (int k = 0; k < taps.length; k++) {
      double at = k - reach - shift;
      double angle = Math.PI * at / (reach + 1);
      double window = 0.42 + 0.5 * StrictMath.cos(angle) + 0.08 * StrictMath.cos(2 * angle);
      taps[k] =
          window
              * (at == 0 ? 2 * cutoff : StrictMath.sin(2 * Math.PI * cutoff * at) / (Math.PI * at));
    }
    return Vectors.scaled(1 / (Vectors.mean(taps) * taps.length), taps);
  }
}
