package org.phaselock.analysis.norm;

import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/** One index over the subjects of a group, with its 5th and 95th percentiles. */
public record Spread(double mean, double sd, double p5, double median, double p95) {
  static Spread of(double[] values) {
    var statistics = new DescriptiveStatistics(values);
    return new Spread(
        statistics.getMean(),
        statistics.getStandardDeviation(),
        statistics.getPercentile(5),
        statistics.getPercentile(50),
        statistics.getPercentile(95));
  }
}
