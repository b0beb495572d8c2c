package org.phaselock.agent.live;

import java.util.List;
import java.util.function.LongSupplier;
import org.phaselock.analysis.Warning;

/**
 * Checks a sample rate that the operator typed against the clock. At a wrong rate the analysis
 * would look at the wrong frequencies, and miss a response.
 */
final class ArrivalRate {
  private static final double MEASURED_SECONDS = 10;
  private static final double TOLERANCE = 0.2;

  private final double declaredHz;
  private final LongSupplier nanos;
  private long since;
  private long samples;
  private boolean settled;
  private List<Warning> alerts = List.of();

  ArrivalRate(double declaredHz, LongSupplier nanos) {
    this.declaredHz = declaredHz;
    this.nanos = nanos;
    this.since = nanos.getAsLong();
  }

  /** Counts samples that have just arrived. */
  List<Warning> alertsAfter(int count) {
    samples += count;
    long now = nanos.getAsLong();
    double seconds = (now - since) / 1e9;
    // The first second holds whatever queued up before the reading began.
    if (seconds >= (settled ? MEASURED_SECONDS : 1)) {
      double hz = samples / seconds;
      if (!settled || Math.abs(hz / declaredHz - 1) <= TOLERANCE) {
        alerts = List.of();
      } else if (alerts.isEmpty()) {
        alerts =
            List.of(
                Warning.of(
                    "WRONG_RATE",
                    "About %d samples arrive each second, but --sample-rate is %s. If that or --channels is wrong, so is the verdict.",
                    Math.round(hz),
                    declaredHz));
      }
      settled = true;
      since = now;
      samples = 0;
    }
    return alerts;
  }
}
