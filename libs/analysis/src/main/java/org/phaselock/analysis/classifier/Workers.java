package org.phaselock.analysis.classifier;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Runs the independent steps of a training on a few threads, and reports each. */
final class Workers implements AutoCloseable {
  private final ExecutorService pool;
  private final Progress progress;
  private volatile boolean closed;

  Workers(int threads, Progress progress) {
    this.pool = Executors.newFixedThreadPool(threads, task -> new Thread(task, "training"));
    this.progress = progress;
  }

  /** The results of steps 0 to {@code total} − 1, in that order. */
  <T> List<T> run(Progress.Phase phase, int total, IntFunction<T> step) {
    var done = new AtomicInteger();
    progress.advanced(phase, 0, total);
    List<Future<T>> futures = new ArrayList<>();
    for (int i = 0; i < total; i++) {
      int index = i;
      futures.add(
          pool.submit(
              () -> {
                checkCancelled();
                T result = step.apply(index);
                synchronized (done) {
                  progress.advanced(phase, done.incrementAndGet(), total);
                }
                return result;
              }));
    }
    return futures.stream().map(Workers::await).toList();
  }

  private static <T> T await(Future<T> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
    }
  }

  void checkCancelled() {
    if (closed || progress.cancelled()) {
      throw new CancellationException();
    }
  }

  @Override
  public void close() {
    closed = true;
    pool.shutdown();
  }
}
