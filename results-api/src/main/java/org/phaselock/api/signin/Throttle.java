package org.phaselock.api.signin;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.web.Problem;
import org.springframework.http.HttpStatus;

/** Limits guesses at passwords. An attempt counts as it starts, so parallel ones gain nothing. */
final class Throttle {
  private static final Duration WINDOW = Duration.ofMinutes(5);

  /** A stranger's guesses soon stop, but shut the user out only when they come from many places. */
  private record Counter(@Nullable String name, @Nullable String address, int limit) {}

  private final Cache<Counter, AtomicInteger> attempts;

  Throttle(Ticker ticker) {
    attempts =
        Caffeine.newBuilder().ticker(ticker).expireAfterWrite(WINDOW).maximumSize(100_000).build();
  }

  /** Runs a check of credentials, unless too many have failed. */
  <T> Optional<T> attempt(String name, String address, Supplier<Optional<T>> check) {
    List<AtomicInteger> counted = count(name, address);
    Optional<T> result = check.get();
    if (result.isPresent()) {
      counted.forEach(AtomicInteger::decrementAndGet);
    }
    return result;
  }

  private synchronized List<AtomicInteger> count(String name, String address) {
    List<AtomicInteger> counted = new ArrayList<>();
    for (Counter counter :
        List.of(
            new Counter(null, address, 100),
            new Counter(name, address, 5),
            new Counter(name, null, 25))) {
      AtomicInteger count = attempts.get(counter, first -> new AtomicInteger());
      if (count.get() >= counter.limit()) {
        throw Problem.refusal(
            HttpStatus.TOO_MANY_REQUESTS,
            "Too many attempts failed. Try again in %d minutes.",
            WINDOW.toMinutes());
      }
      counted.add(count);
    }
    counted.forEach(AtomicInteger::incrementAndGet);
    return counted;
  }
}
