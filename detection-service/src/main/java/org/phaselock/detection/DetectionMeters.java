package org.phaselock.detection;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.EnumMap;
import java.util.Map;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** The service's own metrics. A sweep that is read again after a crash may count again. */
final class DetectionMeters {
  private final Counter accepted;
  private final Map<Rejection, Counter> rejected = new EnumMap<>(Rejection.class);
  private final Map<Verdict, Counter> verdicts = new EnumMap<>(Verdict.class);
  private final Timer stopLatency;
  private final Counter refused;
  private final Counter vanished;
  private final Timer rebuilds;

  DetectionMeters(MeterRegistry meters, Capacity capacity) {
    accepted = meters.counter("phaselock.sweeps.accepted");
    for (Rejection reason : Rejection.values()) {
      rejected.put(reason, meters.counter("phaselock.sweeps.rejected", "reason", reason.name()));
    }
    for (Verdict verdict : Verdict.values()) {
      verdicts.put(verdict, meters.counter("phaselock.verdicts", "verdict", verdict.name()));
    }
    stopLatency =
        Timer.builder("phaselock.stop.latency")
            .description("From the broker's storing the deciding sweep to the sending of the stop")
            .publishPercentileHistogram()
            .register(meters);
    refused = meters.counter("phaselock.sessions.refused");
    vanished = meters.counter("phaselock.sessions.vanished");
    rebuilds = meters.timer("phaselock.rebuilds");
    Gauge.builder("phaselock.sessions.open", capacity::open).register(meters);
    Gauge.builder("phaselock.sessions.memory", capacity::bytes).baseUnit("bytes").register(meters);
  }

  void analysed(Sweep sweep) {
    (sweep.accepted() ? accepted : requireNonNull(rejected.get(sweep.rejection()))).increment();
  }

  void decided(Verdict verdict, long arrivedAtMillis) {
    requireNonNull(verdicts.get(verdict)).increment();
    stopLatency.record(
        Duration.ofMillis(Math.max(0, System.currentTimeMillis() - arrivedAtMillis)));
  }

  void refused() {
    refused.increment();
  }

  void vanished() {
    vanished.increment();
  }

  Timer rebuilds() {
    return rebuilds;
  }
}
