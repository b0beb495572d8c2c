package org.phaselock.api.trace;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.Ticker;
import java.time.Duration;

/**
 * The growing averages that people are watching. The more there are, the longer each plot is shown
 * before it is made anew, so that together they take a bounded share of the cores.
 */
final class Crowd {
  private static final int UNPACED_FOR_EACH_CORE = 5;
  private static final Duration CORE_TIME_FOR_EACH_PLOT = Duration.ofMillis(400);
  private static final Duration GONE_AFTER = Duration.ofSeconds(30);

  private final int cores;
  private final Cache<Object, Boolean> watched;

  Crowd(int cores, Ticker clock) {
    this.cores = cores;
    watched =
        Caffeine.newBuilder()
            .ticker(clock)
            .executor(Runnable::run)
            .expireAfterWrite(GONE_AFTER)
            .build();
  }

  void leave(Object average) {
    watched.invalidate(average);
  }

  /** Counts this average in, and gives how long its plots must last. */
  Duration join(Object average) {
    watched.put(average, true);
    watched.cleanUp();
    long excess = Math.max(0, watched.estimatedSize() - (long) UNPACED_FOR_EACH_CORE * cores);
    return CORE_TIME_FOR_EACH_PLOT.multipliedBy(excess).dividedBy(cores);
  }
}
