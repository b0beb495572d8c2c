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
    double[] noise = new double[plan.samplesPerChannel()];
    Largest sizes = new Largest(noise.length, DRAWS - QUANTILE_95);
    double[] rms = new double[DRAWS];
    for (int draw = 0; draw < DRAWS; draw++) {
      sumWithRandomSigns(noise, deviations, random);
      sizes.accept(noise);
      rms[draw] = Vectors.rms(Arrays.copyOfRange(noise, from, to));
    }
    double[] band = sizes.least();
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

  /** In the parts' order, but four in one pass over the sum. */
  private static void sumWithRandomSigns(
      double[] sum, List<double[]> parts, UniformRandomProvider random) {
    Arrays.fill(sum, 0);
    int part = 0;
    for (; part + 4 <= parts.size(); part += 4) {
      addFour(sum, parts.subList(part, part + 4), random);
    }
    for (; part < parts.size(); part++) {
      Vectors.addScaled(sum, sign(random), parts.get(part));
    }
  }

  private static void addFour(double[] sum, List<double[]> parts, UniformRandomProvider random) {
    double[] a = parts.get(0);
    double[] b = parts.get(1);
    double[] c = parts.get(2);
    double[] d = parts.get(3);
    double signA = sign(random);
    double signB = sign(random);
    double signC = sign(random);
    double signD = sign(random);
    for (int k = 0; k < sum.length; k++) {
      sum[k] = sum[k] + signA * a[k] + signB * b[k] + signC * c[k] + signD * d[k];
    }
  }

  private static double sign(UniformRandomProvider random) {
    return random.nextBoolean() ? 1 : -1;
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
