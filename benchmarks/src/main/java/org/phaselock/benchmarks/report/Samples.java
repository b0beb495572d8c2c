package org.phaselock.benchmarks.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.phaselock.analysis.Text;

/** Measurements of one quantity, all kept. Safe for many threads. */
public final class Samples {
  private final List<Double> values = new ArrayList<>();

  public synchronized void add(double value) {
    values.add(value);
  }

  /** Adds the milliseconds that have passed since a reading of {@link System#nanoTime}. */
  public void addMillisSince(long nanos) {
    add((System.nanoTime() - nanos) / 1e6);
  }

  /** By nearest rank, so it is always a value that was measured; NaN without any. */
  public synchronized double quantile(double share) {
    Collections.sort(values);
    return values.isEmpty()
        ? Double.NaN
        : values.get(Math.max(0, (int) Math.ceil(share * values.size()) - 1));
  }

  public double median() {
    return quantile(0.5);
  }

  /** For samples in milliseconds. */
  public synchronized String summary() {
    return values.isEmpty()
        ? "none"
        : Text.format(
            "median %.1f ms, 99%% %.1f ms, longest %.1f ms, of %,d",
            median(), quantile(0.99), quantile(1), values.size());
  }
}
