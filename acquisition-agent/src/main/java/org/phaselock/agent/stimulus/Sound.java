package org.phaselock.agent.stimulus;

import java.util.Arrays;
import org.phaselock.analysis.numeric.Vectors;

/** One channel of audio, whose full scale is -1 to 1. */
record Sound(int sampleRateHz, double[] samples) {
  /** Zero crossings on each side of the interpolating kernel. */
  private static final int KERNEL_REACH = 12;

  double durationMs() {
    return samples.length * 1000.0 / sampleRateHz;
  }

  double peak() {
    return Arrays.stream(samples).map(Math::abs).max().orElse(0);
  }

  Sound times(double gain) {
    return new Sound(sampleRateHz, Vectors.scaled(gain, samples));
  }

  Sound withoutOffset() {
    double mean = Vectors.mean(samples);
    return new Sound(sampleRateHz, Arrays.stream(samples).map(value -> value - mean).toArray());
  }

  double energy() {
    return Vectors.dot(samples, samples);
  }

  /** Interpolated with a Hann-windowed sinc, which neither delays nor aliases. */
  Sound resampled(int rateHz) {
    if (rateHz == sampleRateHz) {
      return this;
    }
    double step = (double) sampleRateHz / rateHz;
    double width = Math.max(1, step);
    double reach = KERNEL_REACH * width;
    double[] result = new double[(int) Math.max(1, samples.length / step)];
    for (int t = 0; t < result.length; t++) {
      double centre = t * step;
      int last = (int) Math.min(samples.length - 1, centre + reach);
      for (int i = (int) Math.max(0, Math.ceil(centre - reach)); i <= last; i++) {
        double angle = Math.PI * (i - centre) / width;
        double sinc = angle == 0 ? 1 : Math.sin(angle) / angle;
        result[t] += samples[i] * sinc * (1 + Math.cos(angle / KERNEL_REACH)) / (2 * width);
      }
    }
    return new Sound(rateHz, result);
  }
}
