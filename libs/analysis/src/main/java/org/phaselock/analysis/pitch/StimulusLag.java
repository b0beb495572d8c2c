package org.phaselock.analysis.pitch;

import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.Stimulus;
import org.phaselock.analysis.protocol.TimeWindow;

/** The lag from 3 to 10 ms at which an average is most like the sound. */
final class StimulusLag {
  static final double SHORTEST_MS = 3;
  static final double LONGEST_MS = 10;

  private final double[] sound;
  private final double rateHz;

  StimulusLag(Stimulus stimulus, double rateHz) {
    this.rateHz = rateHz;
    float[] samples = stimulus.samples();
    double step = stimulus.sampleRateHz() / rateHz;
    // A triangle as wide as the slower rate's step interpolates upwards and smooths downwards.
    double reach = Math.max(1, step);
    int longest = TimeWindow.sampleAt(Limits.TIME_MS, rateHz);
    sound = new double[(int) Math.min(longest, Math.ceil(samples.length / step))];
    for (int t = 0; t < sound.length; t++) {
      double centre = t * step;
      int last = (int) Math.min(samples.length - 1, centre + reach);
      for (int i = (int) Math.max(0, Math.ceil(centre - reach)); i <= last; i++) {
        sound[t] += samples[i] * (1 - Math.abs(i - centre) / reach);
      }
    }
  }

  /** In samples after the onset, which is at position {@code onset} of the average. */
  int of(double[] average, int onset) {
    int first = TimeWindow.sampleAt(SHORTEST_MS, rateHz);
    int last = TimeWindow.sampleAt(LONGEST_MS, rateHz);
    double[] correlation = new double[last + 1];
    for (int lag = first; lag <= last; lag++) {
      int start = onset + lag;
      int end = Math.min(sound.length, average.length - start);
      double sum = 0;
      for (int t = Math.max(0, -start); t < end; t++) {
        sum += sound[t] * average[start + t];
      }
      correlation[lag] = sum;
    }
    return Peaks.highest(correlation, first, last);
  }
}
