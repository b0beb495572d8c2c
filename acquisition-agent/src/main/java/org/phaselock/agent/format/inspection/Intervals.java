package org.phaselock.agent.format.inspection;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Counts triggers and the intervals between them. Each length is kept once, so that any number
 * fits.
 */
final class Intervals {
  private static final double TAIL = 0.05;

  private final Map<Long, Long> lengths = new TreeMap<>();
  private long triggers;
  private long intervals;
  private long latest = -1;

  /**
   * Takes the next trigger, which lies in a stretch without breaks that begins at {@code
   * stretchStart}.
   */
  void add(long sample, long stretchStart) {
    if (latest >= stretchStart) {
      lengths.merge(sample - latest, 1L, Long::sum);
      intervals++;
    }
    latest = sample;
    triggers++;
  }

  long triggers() {
    return triggers;
  }

  Inspection.@Nullable Spacing spacing(double rateHz) {
    double ms = 1000 / rateHz;
    return intervals == 0
        ? null
        : new Inspection.Spacing(
            quantile(0.5) * ms,
            quantile(0) * ms,
            quantile(1) * ms,
            (quantile(1 - TAIL) - quantile(TAIL)) * ms);
  }

  private double quantile(double share) {
    long remaining = Math.round(share * (double) (intervals - 1));
    for (Map.Entry<Long, Long> length : lengths.entrySet()) {
      remaining -= length.getValue();
      if (remaining < 0) {
        return length.getKey().doubleValue();
      }
    }
    throw new IllegalStateException("There are no intervals.");
  }
}
