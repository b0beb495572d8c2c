package org.phaselock.analysis.numeric;

import org.jspecify.annotations.Nullable;

/** Loops over arrays of samples. */
public final class Vectors {
  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, 0);
  }

  /** The product of all of {@code weights} with {@code samples} from {@code from} on. */
  public static double dot(double[] weights, double[] samples, int from) {
    // Four sums, because the JVM may not reorder the additions of one.
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int k = 0;
    for (; k < weights.length - 3; k += 4) {
      s0 += weights[k] * samples[from + k];
      s1 += weights[k + 1] * samples[from + k + 1];
      s2 += weights[k + 2] * samples[from + k + 2];
      s3 += weights[k + 3] * samples[from + k + 3];
    }
    for (; k < weights.length; k++) {
      s0 += weights[k] * samples[from + k];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /** Adds {@code factor} times {@code values} to {@code sum}. */
  public static void addScaled(double[] sum, double factor, double[] values) {
    for (int k = 0; k < sum.length; k++) {
      sum[k] += factor * values[k];
    }
  }

  public static double[] scaled(double factor, double[] values) {
    double[] result = new double[values.length];
    addScaled(result, factor, values);
    return result;
  }

  public static double mean(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum / values.length;
  }

  public static double rms(double[] values) {
    return Math.sqrt(dot(values, values) / values.length);
  }

  /** With the count less one as divisor. */
  public static double variance(double[] values) {
    double mean = mean(values);
    double sum = 0;
    for (double value : values) {
      sum += (value - mean) * (value - mean);
    }
    return sum / (values.length - 1);
  }

  /** Subtracts the least-squares line, in place. */
  public static void detrend(double[] values) {
    int n = values.length;
    double middle = (n - 1) / 2.0;
    // Even and odd samples have sums of their own, which the processor can work on at once.
    double evenSum = 0;
    double oddSum = 0;
    double evenMoment = 0;
    double oddMoment = 0;
    double time = -middle;
    for (int k = 0; k < n; k += 2) {
      double odd = k + 1 < n ? values[k + 1] : 0;
      evenSum += values[k];
      oddSum += odd;
      evenMoment += time * values[k];
      oddMoment += time * odd;
      time += 2;
    }
    double mean = (evenSum + oddSum) / n;
    double slope = n < 2 ? 0 : (evenMoment + oddMoment + oddSum) / (n * ((double) n * n - 1) / 12);
    time = -middle;
    for (int k = 0; k < n; k += 2) {
      double line = mean + slope * time;
      values[k] -= line;
      if (k + 1 < n) {
        values[k + 1] -= line + slope;
      }
      time += 2;
    }
  }

  /**
   * The means of {@code count} slices of {@code values[from, from + length)}, as equal as can be.
   */
  public static double[] sliceMeans(double[] values, int from, int length, int count) {
    double[] means = new double[count];
    int start = 0;
    for (int j = 0; j < count; j++) {
      int end = (int) ((j + 1L) * length / count);
      double sum = 0;
      for (int k = start; k < end; k++) {
        sum += values[from + k];
      }
      means[j] = sum / (end - start);
      start = end;
    }
    return means;
  }

  /** Null in place of a value that is infinite or not a number. */
  public static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
