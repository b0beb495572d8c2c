package org.phaselock.analysis.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jtransforms.fft.FloatFFT_1D;

/**
 * One subject's band-passed EEG: Gaussian, with power that falls over frequency and a level that
 * changes every second.
 */
final class BackgroundEeg {
  private static final int BLOCK = 4096;
  private static final double BIN_HZ = Study.RATE_HZ / BLOCK;

  /** The median rms from 100 to 1,500 Hz. A sweep then peaks at 10 to 20 µV. */
  private static final double MICROVOLTS = 5;

  private static final double REFERENCE_LOW_HZ = 100;
  private static final double SPREAD_BETWEEN_SUBJECTS = 0.15;
  private static final double SPREAD_OVER_TIME = 0.1;

  private final FloatFFT_1D transform = new FloatFFT_1D(BLOCK);
  private final double[] amplitudes = new double[BLOCK / 2];
  private final float[] block = new float[BLOCK];
  private final ZigguratSampler.NormalizedGaussian normal;
  private final int samples;
  private int position = BLOCK;

  BackgroundEeg(Population population, Study study, UniformRandomProvider random) {
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    samples = study.samples();
    double slope = population.noiseSlope + 0.2 * normal.sample();
    double rms = MICROVOLTS * StrictMath.exp(SPREAD_BETWEEN_SUBJECTS * normal.sample());
    double power = 0;
    for (int bin = (int) Math.ceil(study.lowHz / BIN_HZ); bin * BIN_HZ <= Study.HIGH_HZ; bin++) {
      amplitudes[bin] = StrictMath.pow(bin, -slope / 2);
      power += bin * BIN_HZ >= REFERENCE_LOW_HZ ? amplitudes[bin] * amplitudes[bin] : 0;
    }
    // The scaled inverse transform gives each bin a variance of (2·amplitude / BLOCK)².
    double scale = rms / Math.sqrt(power) * BLOCK / 2;
    Arrays.setAll(amplitudes, bin -> amplitudes[bin] * scale);
  }

  float[] nextSweep() {
    if (position + samples > BLOCK) {
      double level = StrictMath.exp(SPREAD_OVER_TIME * normal.sample());
      for (int i = 0; i < BLOCK; i++) {
        double amplitude = amplitudes[i / 2];
        block[i] = amplitude == 0 ? 0 : (float) (level * amplitude * normal.sample());
      }
      transform.realInverse(block, true);
      position = 0;
    }
    position += samples;
    return Arrays.copyOfRange(block, position - samples, position);
  }
}
