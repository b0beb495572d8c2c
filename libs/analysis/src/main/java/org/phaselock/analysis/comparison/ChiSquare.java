package org.phaselock.analysis.comparison;

import java.util.List;
import org.apache.commons.statistics.distribution.ChiSquaredDistribution;
import org.jspecify.annotations.Nullable;

/** A statistic that follows χ² when its groups do not differ. */
public record ChiSquare(double statistic, int degreesOfFreedom, double p) {
  static ChiSquare of(double statistic, int degreesOfFreedom) {
    return new ChiSquare(
        statistic,
        degreesOfFreedom,
        ChiSquaredDistribution.of(degreesOfFreedom).survivalProbability(statistic));
  }

  /**
   * Pearson's test that independent groups share one rate, without a continuity correction. Null
   * for one group, or where all or none were detected.
   */
  static @Nullable ChiSquare ofRates(List<Proportion> groups) {
    int count = groups.stream().mapToInt(Proportion::count).sum();
    int total = groups.stream().mapToInt(Proportion::total).sum();
    if (groups.size() < 2 || count == 0 || count == total) {
      return null;
    }
    double pooled = (double) count / total;
    double spread =
        groups.stream().mapToDouble(g -> g.total() * Math.pow(g.rate() - pooled, 2)).sum();
    return of(spread / (pooled * (1 - pooled)), groups.size() - 1);
  }
}
