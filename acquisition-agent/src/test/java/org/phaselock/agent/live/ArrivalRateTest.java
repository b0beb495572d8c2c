package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.Warning;

class ArrivalRateTest {
  @ParameterizedTest
  @CsvSource({"2048,false", "2000,false", "4096,true", "1024,true"})
  void aRateThatContradictsTheClockIsReported(int arrivingHz, boolean reported) {
    AtomicLong nanos = new AtomicLong();
    ArrivalRate rate = new ArrivalRate(2048, nanos::get);
    List<Warning> alerts = rate.alertsAfter(50_000);
    for (int second = 0; second < 12; second++) {
      nanos.addAndGet(1_000_000_000);
      alerts = rate.alertsAfter(arrivingHz);
    }

    assertThat(alerts)
        .hasSize(reported ? 1 : 0)
        .allMatch(alert -> alert.message().contains("About " + arrivingHz));
  }
}
