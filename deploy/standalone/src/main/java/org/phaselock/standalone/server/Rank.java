package org.phaselock.standalone.server;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;

/**
 * Who waits when the cores are full. Detection ranks above both of these, and requests below. A
 * part's threads and processes inherit the rank of the thread that starts it.
 */
enum Rank {
  /** It loses little by waiting, as it then takes messages in batches. */
  BROKER(Thread.MIN_PRIORITY + 2),
  /** No stop signal waits for these. */
  BACKGROUND(Thread.MIN_PRIORITY + 1);

  /** Starts a part of the platform. */
  interface Starter<T> {
    T start() throws IOException;
  }

  private final int priority;

  Rank(int priority) {
    this.priority = priority;
  }

  /** On a new thread, since only root can give a thread its priority back. */
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  <T> CompletableFuture<T> start(Starter<T> part) {
    return CompletableFuture.supplyAsync(
        () -> {
          try {
            return part.start();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        },
        work -> {
          Thread thread = new Thread(work, "starter");
          thread.setPriority(priority);
          thread.start();
        });
  }

  /** Throws what the start threw. */
  static <T> T await(CompletableFuture<T> part) throws IOException {
    try {
      return part.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof UncheckedIOException failure && failure.getCause() != null) {
        throw failure.getCause();
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
