package org.phaselock.analysis.comparison;

import java.util.stream.DoubleStream;
import org.apache.commons.statistics.distribution.BinomialDistribution;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.trend.Interval;

/**
 * A median with a distribution-free interval: the narrowest symmetric pair of order statistics that
 * covers it with at least 95%.
 *
 * @param interval null below six values, where not even their range does
 */
public record Median(double value, @Nullable Interval interval) {
  /** Null without values. */
  static @Nullable Median of(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    int n = sorted.length;
    if (n == 0) {
      return null;
    }
    int rank = BinomialDistribution.of(n, 0.5).inverseCumulativeProbability(0.025);
    return new Median(
        (sorted[(n - 1) / 2] + sorted[n / 2]) / 2,
        rank == 0 ? null : new Interval(sorted[rank - 1], sorted[n - rank]));
  }
}
