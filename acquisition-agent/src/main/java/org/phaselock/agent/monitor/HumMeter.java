package org.phaselock.agent.monitor;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;

/**
 * Measures mains hum in the unfiltered signal, where it shows a poor electrode even if the
 * protocol's band hides it. Each second gives one Hann-weighted Fourier coefficient.
 */
final class HumMeter {
  private static final int SECONDS_KEPT = 5;

  private final double mainsHz;
  private final double[] cosines;
  private final double[] sines;
  private final double[] second;
  private final Recent levels = new Recent(SECONDS_KEPT);
  private int filled;

  HumMeter(double mainsHz, double sampleRateHz) {
    this.mainsHz = mainsHz;
    int length = (int) Math.round(sampleRateHz);
    second = new double[length];
    cosines = new double[length];
    sines = new double[length];
    for (int k = 0; k < length; k++) {
      double weight = Math.sqrt(2) * (1 - Math.cos(2 * Math.PI * k / length)) / length;
      cosines[k] = weight * Math.cos(2 * Math.PI * mainsHz * k / sampleRateHz);
      sines[k] = weight * Math.sin(2 * Math.PI * mainsHz * k / sampleRateHz);
    }
  }

  void accept(double[] microvolts) {
    for (double value : microvolts) {
      second[filled++] = value;
      if (filled == second.length) {
        filled = 0;
        Vectors.detrend(second);
        double rms = Math.hypot(Vectors.dot(second, cosines), Vectors.dot(second, sines));
        if (Double.isFinite(rms)) {
          levels.add(rms);
        }
      }
    }
  }

  /** Drops the unfinished second, at a gap in the data. */
  void restart() {
    filled = 0;
  }

  /** Null until an unbroken second has come. */
  Quality.@Nullable Hum hum() {
    Double rms = levels.median();
    return rms == null ? null : new Quality.Hum(mainsHz, rms);
  }
}
