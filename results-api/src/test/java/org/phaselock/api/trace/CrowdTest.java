package org.phaselock.api.trace;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CrowdTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Crowd crowd = new Crowd(2, nanos::get);

  @Test
  void fewWatchersWaitForNothingHoweverOftenTheyAsk() {
    for (int poll = 0; poll < 100; poll++) {
      assertThat(crowd.join(poll % 10)).isZero();
    }
  }

  @Test
  void eachFurtherAverageMakesPlotsLastLonger() {
    IntStream.range(0, 10).forEach(crowd::join);
    assertThat(crowd.join(10)).isEqualTo(Duration.ofMillis(200));

    IntStream.range(0, 100).forEach(crowd::join);
    assertThat(crowd.join(0)).isEqualTo(Duration.ofSeconds(18));
  }

  @Test
  void thoseThatEndOrAreNoLongerWatchedDoNotCount() {
    IntStream.range(0, 20).forEach(crowd::join);
    IntStream.range(15, 20).forEach(crowd::leave);
    assertThat(crowd.join(0)).isEqualTo(Duration.ofSeconds(1));

    nanos.addAndGet(Duration.ofMinutes(1).toNanos());
    assertThat(crowd.join(0)).isZero();
  }
}
