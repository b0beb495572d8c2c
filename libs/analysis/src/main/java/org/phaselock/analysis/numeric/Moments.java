package org.phaselock.analysis.numeric;

import java.util.Arrays;

/** The weighted mean and scatter of vectors, by Welford's update, which loses no digits. */
public final class Moments {
  private final double[] mean;
  private final double[][] scatter;
  private double weight;
  private int count;

  public Moments(int size) {
    mean = new double[size];
    scatter = new double[size][];
    Arrays.setAll(scatter, i -> new double[i + 1]);
  }

  public void accept(double[] values, double valuesWeight) {
    double[] deviation = values.clone();
    Vectors.addScaled(deviation, -1, mean);
    double share = valuesWeight / (weight + valuesWeight);
    for (int i = 0; i < mean.length; i++) {
      Vectors.addScaled(scatter[i], weight * share * deviation[i], deviation);
    }
    Vectors.addScaled(mean, share, deviation);
    weight += valuesWeight;
    count++;
  }

  public int count() {
    return count;
  }

  /** The sum of the weights. */
  public double weight() {
    return weight;
  }

  public double[] mean() {
    return mean.clone();
  }

  /** The weighted sum of the products of two features' deviations from their means. */
  public double scatter(int i, int j) {
    return scatter[Math.max(i, j)][Math.min(i, j)];
  }

  /** The lower triangle of the scatter of the features from {@code from} up to {@code to}. */
  public double[][] scatterOf(int from, int to) {
    double[][] part = new double[to - from][];
    Arrays.setAll(part, i -> Arrays.copyOfRange(scatter[from + i], from, from + i + 1));
    return part;
  }
}
