package org.phaselock.api.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phaselock.api.web.Problem;

class ThrottleTest {
  private final AtomicLong nanos = new AtomicLong();
  private final Throttle throttle = new Throttle(nanos::get);

  @Test
  void aStrangersGuessesStopWithoutShuttingTheUserOut() {
    assertThat(guessesAllowed(i -> "user", i -> "elsewhere")).isEqualTo(5);
    assertThat(throttle.attempt("user", "clinic", () -> Optional.of("in"))).contains("in");
  }

  @Test
  void guessesFromManyPlacesOrAtManyUsersStopToo() {
    assertThat(guessesAllowed(i -> "user", i -> "place-" + i)).isEqualTo(25);
    assertThat(guessesAllowed(i -> "user-" + i, i -> "place")).isEqualTo(100);
  }

  @Test
  void successesAreFreeAndFailuresAreForgotten() {
    IntStream.range(0, 200)
        .forEach(i -> throttle.attempt("user", "clinic", () -> Optional.of("in")));
    assertThat(guessesAllowed(i -> "user", i -> "clinic")).isEqualTo(5);

    nanos.addAndGet(Duration.ofMinutes(5).toNanos());
    assertThat(guessesAllowed(i -> "user", i -> "clinic")).isEqualTo(5);
  }

  private int guessesAllowed(IntFunction<String> name, IntFunction<String> address) {
    for (int guess = 0; guess < 1000; guess++) {
      try {
        throttle.attempt(name.apply(guess), address.apply(guess), Optional::empty);
      } catch (Problem refused) {
        return guess;
      }
    }
    return Integer.MAX_VALUE;
  }
}
