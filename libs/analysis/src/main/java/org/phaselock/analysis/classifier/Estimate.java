package org.phaselock.analysis.classifier;

import java.util.function.DoubleUnaryOperator;
import org.phaselock.analysis.BadInput;

/** A value between 0 and 1 with its 95% score interval. */
public record Estimate(double value, double low, double high) {
  private static final double Z = 1.959963984540054;
  private static final int BISECTIONS = 50;

  public Estimate {
    BadInput.require(
        0 <= low && low <= value && value <= high && high <= 1,
        "An estimate needs 0 <= low <= value <= high <= 1, but is %s (%s to %s).",
        value,
        low,
        high);
  }

  /** With Wilson's interval. */
  static Estimate proportion(double value, int trials) {
    return of(value, p -> p * (1 - p) / trials);
  }

  /**
   * An area under the ROC curve from {@code n} cases of each class. Hanley and McNeil's variance is
   * taken at the interval's ends, so that an area of 1 still has an interval.
   */
  static Estimate area(double value, int n) {
    return of(value, a -> a * (1 - a) * (1 + (n - 1) * ((1 - a) / (2 - a) + a / (1 + a))) / n / n);
  }

  private static Estimate of(double value, DoubleUnaryOperator variance) {
    return new Estimate(value, end(value, variance, 0), end(value, variance, 1));
  }

  private static double end(double value, DoubleUnaryOperator variance, double bound) {
    double inside = value;
    double outside = bound;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (inside + outside) / 2;
      if (Math.abs(middle - value) <= Z * Math.sqrt(variance.applyAsDouble(middle))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return inside;
  }
}
