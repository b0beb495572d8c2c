package org.phaselock.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.jtransforms.fft.DoubleFFT_1D;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.Waveform;

/**
 * The average beside averages that hold no response.
 *
 * <p>Vanheusden et al. (2019) draw those from EEG that is not locked to the stimulus. Only sweeps
 * are kept here, so they come from sub-averages with random signs, after the mean has been taken
 * out.
 */
public final class Bootstrap {
  private static final int DRAWS = 1000;
  private static final int QUANTILE_95 = 949;
  private static final long SEED = 0x50484153454cL;

  private Bootstrap() {}

  /** The waveform of the first channel. */
  public static Waveform waveform(ConditionPlan plan, SubAverages subAverages) {
    TimeWindow window = plan.condition().measurement().window();
    int from = plan.indexAt(window.fromMs());
    int to = plan.indexAt(window.toMs());
    List<double[]> deviations = subAverages.deviations(0);
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(SEED);
    float[][] sizes = new float[plan.samplesPerChannel()][DRAWS];
    double[] rms = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw++) {
      double[] noise = new double[sizes.length];
      for (double[] deviation : deviations) {
        Vectors.addScaled(noise, random.nextBoolean() ? 1 : -1, deviation);
      }
      for (int k = 0; k < noise.length; k++) {
        sizes[k][draw] = (float) Math.abs(noise[k]);
      }
      rms[draw] = Vectors.rms(Arrays.copyOfRange(noise, from, to));
    }
    double[] band = new double[sizes.length];
    for (int k = 0; k < band.length; k++) {
      Arrays.sort(sizes[k]);
      band[k] = sizes[k][QUANTILE_95];
    }
    Arrays.sort(rms);
    double rateHz = plan.sampleRateHz();
    double[] average = subAverages.average(0);
    double[] inWindow = Arrays.copyOfRange(average, from, to);
    int padded = 4 * Integer.highestOneBit(inWindow.length);
    return new Waveform(
        plan.condition().preparation().epoch().firstSample(rateHz) * 1000 / rateHz,
        rateHz,
        average,
        subAverages.half(0),
        subAverages.half(1),
        band,
        Vectors.rms(inWindow),
        rms[QUANTILE_95],
        rateHz / padded,
        amplitudes(inWindow, padded));
  }

  private static double[] amplitudes(double[] samples, int padded) {
    double[] data = Arrays.copyOf(samples, padded);
    new DoubleFFT_1D(padded).realForward(data);
    double[] amplitudes = new double[padded / 2];
    amplitudes[0] = Math.abs(data[0]) / samples.length;
    for (int k = 1; k < amplitudes.length; k++) {
      amplitudes[k] = 2 * Math.hypot(data[2 * k], data[2 * k + 1]) / samples.length;
    }
    return amplitudes;
  }
}
