package org.phaselock.analysis.pitch;

import java.util.Arrays;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * The highest autocorrelation at lags from 5 to 10 ms, less the trough that follows it. The
 * autocorrelation is divided by its value at lag 0, and the mean is not removed. Silence gives 0.
 */
public final class PitchStrength {
  private static final double SHORTEST_PERIOD_MS = 5;
  private static final double LONGEST_PERIOD_MS = 10;

  private PitchStrength() {}

  public static double of(double[] signal, double rateHz) {
    double energy = product(signal, 0);
    if (energy == 0) {
      return 0;
    }
    int first = TimeWindow.sampleAt(SHORTEST_PERIOD_MS, rateHz);
    int last = TimeWindow.sampleAt(LONGEST_PERIOD_MS, rateHz);
    double[] products = new double[last + 1];
    for (int lag = first; lag <= last; lag++) {
      products[lag] = product(signal, lag);
    }
    int lag = Peaks.highest(products, first, last);
    double peak = products[lag];

    // A peak at the edge of the range may still be rising: the trough comes after its crest.
    double trough = peak;
    boolean falling = false;
    while (++lag < signal.length) {
      double next = product(signal, lag);
      if (falling && next >= trough) {
        break;
      }
      falling = next < trough;
      trough = next;
    }
    return (peak - trough) / energy;
  }

  private static double product(double[] signal, int lag) {
    return Vectors.dot(Arrays.copyOfRange(signal, lag, signal.length), signal);
  }
}
