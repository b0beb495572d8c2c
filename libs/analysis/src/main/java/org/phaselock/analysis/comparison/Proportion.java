package org.phaselock.analysis.comparison;

import org.apache.commons.statistics.distribution.NormalDistribution;
import org.phaselock.analysis.trend.Interval;

/** A share of subjects with Wilson's 95% interval, which stays honest at 0 and at all. */
public record Proportion(int count, int total, double rate, Interval interval) {
  private static final double Z = NormalDistribution.of(0, 1).inverseSurvivalProbability(0.025);

  static Proportion of(int count, int total) {
    double shrink = total + Z * Z;
    double centre = (count + Z * Z / 2) / shrink;
    double half = Z * Math.sqrt((double) count * (total - count) / total + Z * Z / 4) / shrink;
    return new Proportion(
        count,
        total,
        (double) count / total,
        new Interval(count == 0 ? 0 : centre - half, count == total ? 1 : centre + half));
  }
}
