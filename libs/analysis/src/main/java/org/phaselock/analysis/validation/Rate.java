package org.phaselock.analysis.validation;

import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.statistics.distribution.BetaDistribution;

/** A share of the recordings, with its 95% Clopper-Pearson interval. */
public record Rate(int count, int of, double share, double low, double high) {
  static <T> Rate of(List<T> all, Predicate<T> counted) {
    int n = all.size();
    int k = (int) all.stream().filter(counted).count();
    return new Rate(
        k,
        n,
        (double) k / n,
        k == 0 ? 0 : BetaDistribution.of(k, n - k + 1).inverseCumulativeProbability(0.025),
        k == n ? 1 : BetaDistribution.of(k + 1, n - k).inverseCumulativeProbability(0.975));
  }
}
