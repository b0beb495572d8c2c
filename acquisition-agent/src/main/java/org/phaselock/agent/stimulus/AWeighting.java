package org.phaselock.agent.stimulus;

import java.util.Arrays;
import org.apache.commons.math3.transform.DftNormalization;
import org.apache.commons.math3.transform.FastFourierTransformer;
import org.apache.commons.math3.transform.TransformType;

/** The A-weighting of IEC 61672-1, applied to a sound's spectrum. */
final class AWeighting {
  private AWeighting() {}

  /** The energy after weighting, which leaves a 1 kHz tone as it is. */
  static double energy(Sound sound) {
    int size = Integer.highestOneBit(sound.samples().length) * 2;
    double[][] spectrum = {Arrays.copyOf(sound.samples(), size), new double[size]};
    FastFourierTransformer.transformInPlace(
        spectrum, DftNormalization.UNITARY, TransformType.FORWARD);
    double energy = 0;
    for (int bin = 0; bin < size; bin++) {
      double hz = (double) Math.min(bin, size - bin) * sound.sampleRateHz() / size;
      energy +=
          response(hz)
              * (spectrum[0][bin] * spectrum[0][bin] + spectrum[1][bin] * spectrum[1][bin]);
    }
    return energy / response(1000);
  }

  /** In power. */
  private static double response(double hz) {
    return Math.pow(highPass(hz, 20.6) * (1 - highPass(hz, 12_194)), 2)
        * highPass(hz, 107.7)
        * highPass(hz, 737.9);
  }

  private static double highPass(double hz, double cornerHz) {
    return hz * hz / (hz * hz + cornerHz * cornerHz);
  }
}
