package org.phaselock.standalone.server;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/**
 * Starts the parts that no stop signal waits for. Their threads and processes inherit a low
 * priority, just above that of requests.
 */
final class Background {
  private Background() {}

  static <T> CompletableFuture<T> start(Supplier<T> part) {
    return CompletableFuture.supplyAsync(
        part,
        work -> {
          Thread starter = new Thread(work, "starter");
          starter.setPriority(Thread.MIN_PRIORITY + 1);
          starter.start();
        });
  }

  /** Throws what the start threw. */
  static <T> T await(CompletableFuture<T> part) {
    try {
      return part.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
