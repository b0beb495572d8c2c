package org.phaselock.api.classifier;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.classifier.Progress;
import org.phaselock.analysis.classifier.TrainingData;
import org.phaselock.api.access.Caller;
import org.phaselock.api.database.DamagedRecord;
import org.phaselock.api.database.Outages;
import org.phaselock.contracts.TrainingJob;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Runs one queued training at a time, on one thread, so that the other cores stay with the
 * verdicts.
 */
@Component
class TrainingRunner implements SmartLifecycle {
  private static final Logger LOG = LoggerFactory.getLogger(TrainingRunner.class);
  private static final Duration TICK = Duration.ofSeconds(1);
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final TrainingJobs jobs;
  private final TrainingSets sets;
  private @Nullable Thread watcher;

  TrainingRunner(TrainingJobs jobs, TrainingSets sets) {
    this.jobs = jobs;
    this.sets = sets;
  }

  @Override
  public synchronized void start() {
    watcher = new Thread(() -> Caller.SYSTEM.run(this::watch), "training-jobs");
    watcher.setDaemon(true);
    watcher.start();
  }

  @Override
  public synchronized void stop() {
    if (watcher != null) {
      watcher.interrupt();
      try {
        watcher.join(GRACE.toMillis());
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
      watcher = null;
    }
  }

  @Override
  public synchronized boolean isRunning() {
    return watcher != null;
  }

  private void watch() {
    Attempt current = null;
    try {
      while (true) {
        Thread.sleep(TICK.toMillis());
        current = tick(current);
      }
    } catch (InterruptedException stopping) {
      if (current != null) {
        current.cancelled = true;
        jobs.release(current.job);
      }
    }
  }

  private @Nullable Attempt tick(@Nullable Attempt current) {
    try {
      if (current != null && current.thread.isAlive()) {
        if (!jobs.report(current.job, current.percent)) {
          current.cancelled = true;
        }
        return current;
      }
      jobs.recover();
      Attempt next = jobs.claim().map(Attempt::new).orElse(null);
      if (next != null) {
        next.thread.start();
      }
      return next;
    } catch (RuntimeException e) {
      LOG.debug("The training jobs cannot be reached", e);
      return current;
    }
  }

  private final class Attempt implements Progress {
    private final TrainingJob job;
    private final Thread thread;
    private volatile int percent;
    private volatile boolean cancelled;

    @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
    Attempt(TrainingJob job) {
      this.job = job;
      thread = new Thread(() -> Caller.SYSTEM.run(this::train), "training-job-" + job.id());
      thread.setDaemon(true);
      // Its workers inherit this.
      thread.setPriority(Thread.MIN_PRIORITY);
    }

    private void train() {
      try {
        TrainingData data = sets.of(job.request());
        jobs.succeed(job, job.request().training().run(data.recordings(), data.origin(), 1, this));
      } catch (CancellationException e) {
        LOG.info("Training job {} was stopped", job.id());
      } catch (BadInput | DamagedRecord e) {
        jobs.fail(job, String.valueOf(e.getMessage()));
      } catch (RuntimeException e) {
        LOG.warn("Training job {} failed", job.id(), e);
        // After an outage the job falls silent, and so is queued again.
        if (!Outages.explain(e)) {
          jobs.fail(job, "The training failed unexpectedly. The server's log has the cause.");
        }
      }
    }

    @Override
    public void advanced(Phase phase, int done, int total) {
      percent = phase.percent(done, total);
    }

    @Override
    public boolean cancelled() {
      return cancelled;
    }
  }
}
