package org.phaselock.analysis.comparison;

import org.apache.commons.statistics.distribution.BinomialDistribution;

/**
 * McNemar's exact two-sided test of two detection rates in the same subjects.
 *
 * @param onlyFirst subjects detected in the first and not in the second
 * @param adjustedP with Bonferroni's correction for all pairs of its comparison
 */
public record McNemar(
    String first, String second, int onlyFirst, int onlySecond, double p, double adjustedP) {
  static McNemar of(String first, String second, int onlyFirst, int onlySecond, int pairs) {
    double tail =
        BinomialDistribution.of(onlyFirst + onlySecond, 0.5)
            .cumulativeProbability(Math.min(onlyFirst, onlySecond));
    double p = Math.min(1, 2 * tail);
    return new McNemar(first, second, onlyFirst, onlySecond, p, Math.min(1, p * pairs));
  }
}
