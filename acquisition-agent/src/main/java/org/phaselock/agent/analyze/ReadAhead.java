package org.phaselock.agent.analyze;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;

/**
 * Reads and cuts a finished source on a second thread, a little ahead of the analysis. Alerts and
 * failures keep their place among the sweeps, so it does not show how far ahead that thread was.
 */
final class ReadAhead implements SweepStream {
  private static final int STEPS_PER_TASK = 8;
  private static final int TASKS_AHEAD = 4;

  /** What one call of {@link #next} gave or threw, and the alerts just after it. */
  private record Step(
      @Nullable List<Sweep> sweeps, List<Warning> alerts, @Nullable Exception failure) {}

  private final SweepStream stream;
  private final ExecutorService reader = Executors.newSingleThreadExecutor();
  private final Deque<Future<List<Step>>> tasks = new ArrayDeque<>();
  private final Deque<Step> ready = new ArrayDeque<>();
  private List<Warning> alerts;
  private volatile boolean readingOver;

  ReadAhead(SweepStream stream) {
    this.stream = stream;
    alerts = stream.alerts();
  }

  @Override
  public SessionPlan plan() {
    return stream.plan();
  }

  @Override
  public @Nullable List<Sweep> next() throws IOException {
    if (ready.isEmpty()) {
      while (tasks.size() < TASKS_AHEAD) {
        tasks.add(reader.submit(this::read));
      }
      ready.addAll(await(tasks.remove()));
    }
    Step step = ready.poll();
    if (step == null) {
      return null;
    }
    if (step.failure instanceof IOException failure) {
      throw failure;
    }
    if (step.failure instanceof RuntimeException failure) {
      throw failure;
    }
    alerts = step.alerts;
    return step.sweeps;
  }

  private List<Step> read() {
    List<Step> steps = new ArrayList<>();
    while (steps.size() < STEPS_PER_TASK && !readingOver) {
      Step step;
      try {
        step = new Step(stream.next(), stream.alerts(), null);
      } catch (IOException | RuntimeException failure) {
        step = new Step(null, List.of(), failure);
      }
      steps.add(step);
      if (step.sweeps == null) {
        readingOver = true;
      }
    }
    return steps;
  }

  private static <T> T await(Future<T> task) throws IOException {
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(failed);
    }
  }

  @Override
  public List<Warning> alerts() {
    return alerts;
  }

  @Override
  public void close() throws IOException {
    readingOver = true;
    try (stream) {
      // The stream is closed only once the reader has let go of it.
      await(reader.submit(() -> true));
    } finally {
      reader.shutdown();
    }
  }
}
