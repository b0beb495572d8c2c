package org.phaselock.analysis.preparation;

import java.util.Arrays;
import org.jtransforms.fft.DoubleFFT_1D;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Band;

/** A linear-phase band-pass with its delay removed, applied by overlap-save convolution. */
final class FirStage implements Stage {
  /** Bounds the wait for later samples, and so how late a sweep can be. */
  private static final double LONGEST_REACH_SECONDS = 1;

  private final int reach;
  private final DoubleFFT_1D fft;
  private final double[] response;
  private final double[] input;
  private int filled;

  FirStage(Band band, double sampleRateHz) {
    double low = band.lowHz() / sampleRateHz;
    double high = band.highHz() / sampleRateHz;
    double transition = Math.min((low > 0 ? low : high) / 2, (high - low) / 2);
    reach = Math.min(Sinc.reach(transition), (int) (LONGEST_REACH_SECONDS * sampleRateHz));
    double[] taps = Sinc.lowPass(Math.min(high, 0.5), reach, 0);
    if (low > 0) {
      Vectors.addScaled(taps, -1, Sinc.lowPass(low, reach, 0));
    }
    // A short transform costs more for each sample, but keeps a live sweep from waiting.
    input = new double[2 * Integer.highestOneBit(taps.length + taps.length / 8)];
    fft = new DoubleFFT_1D(input.length);
    response = Arrays.copyOf(taps, input.length);
    fft.realForward(response);
  }

  @Override
  public double[] process(double[] samples) {
    if (filled == 0 && samples.length > 0) {
      filled = reach;
      Arrays.fill(input, 0, reach, samples[0]);
    }
    int step = input.length - 2 * reach;
    double[] out = new double[Math.max(0, filled + samples.length - 2 * reach) / step * step];
    int written = 0;
    for (int read = 0; read < samples.length; ) {
      int taken = Math.min(samples.length - read, input.length - filled);
      System.arraycopy(samples, read, input, filled, taken);
      read += taken;
      filled += taken;
      if (filled == input.length) {
        System.arraycopy(convolved(), 2 * reach, out, written, step);
        written += step;
        System.arraycopy(input, step, input, 0, 2 * reach);
        filled = 2 * reach;
      }
    }
    return out;
  }

  @Override
  public double[] finish() {
    if (filled == 0) {
      return new double[0];
    }
    int owed = filled - reach;
    double[] padding = new double[input.length + reach];
    Arrays.fill(padding, input[filled - 1]);
    return Arrays.copyOf(process(padding), owed);
  }

  private double[] convolved() {
    double[] data = input.clone();
    fft.realForward(data);
    data[0] *= response[0];
    data[1] *= response[1];
    for (int k = 2; k < data.length; k += 2) {
      double real = data[k] * response[k] - data[k + 1] * response[k + 1];
      data[k + 1] = data[k] * response[k + 1] + data[k + 1] * response[k];
      data[k] = real;
    }
    fft.realInverse(data, true);
    return data;
  }
}
