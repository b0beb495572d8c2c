package org.phaselock.analysis.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.sweep.Polarity;

/**
 * The running average, and 64 parts of it whose scatter shows the noise of anything measured on it.
 * Each polarity's sweeps are dealt to the parts in turn, so that every part holds both alike.
 */
public final class SubAverages {
  private static final int PARTS = 64;

  private final double[][] sum;
  private final List<float[][]> parts = new ArrayList<>();
  private final int[] counts = new int[PARTS];
  private final int[] dealt = new int[Polarity.values().length];
  private int count;

  public SubAverages(int channels, int samples) {
    sum = new double[channels][samples];
  }

  public void accept(Polarity polarity, double[][] channels) {
    int part = dealt[polarity == Polarity.POSITIVE ? 0 : 1]++ % PARTS;
    if (part == parts.size()) {
      parts.add(new float[sum.length][sum[0].length]);
    }
    counts[part]++;
    count++;
    for (int c = 0; c < sum.length; c++) {
      Vectors.addScaled(sum[c], 1, channels[c]);
      float[] partSum = parts.get(part)[c];
      for (int k = 0; k < partSum.length; k++) {
        partSum[k] += (float) channels[c][k];
      }
    }
  }

  /** Zeros before the first sweep. */
  public double[] average(int channel) {
    return Vectors.scaled(1.0 / Math.max(1, count), sum[channel]);
  }

  /** The first channel's average over the even (0) or the odd (1) parts. */
  double[] half(int parity) {
    double[] total = new double[sum[0].length];
    int sweeps = 0;
    for (int part = parity; part < parts.size(); part += 2) {
      Vectors.addScaled(total, 1, partSum(part, 0));
      sweeps += counts[part];
    }
    return Vectors.scaled(1.0 / Math.max(1, sweeps), total);
  }

  /**
   * What each part adds to the average beyond its share of the mean. For any linear measure, their
   * squares sum to an estimate of its variance in the average.
   */
  public List<double[]> deviations(int channel) {
    double[] average = average(channel);
    double scale = Math.sqrt(parts.size() / Math.max(1.0, parts.size() - 1)) / count;
    List<double[]> deviations = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      double[] deviation = partSum(part, channel);
      Vectors.addScaled(deviation, -counts[part], average);
      deviations.add(Vectors.scaled(scale, deviation));
    }
    return deviations;
  }

  private double[] partSum(int part, int channel) {
    float[] values = parts.get(part)[channel];
    double[] wide = new double[values.length];
    Arrays.setAll(wide, k -> values[k]);
    return wide;
  }
}
