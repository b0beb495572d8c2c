package org.phaselock.agent.record;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.sweep.Sweep;

/** Gives an input's sweeps when they are due: those of a finished file by their own times. */
final class Player {
  /** Sweeps that are due together share one write to the disk. */
  private static final int LARGEST_BATCH = 128;

  private static final double LONGEST_WAIT_SECONDS = 0.05;

  private final Input input;
  private final double speed;
  private final Predicate<Sweep> takenEarlier;
  private long originNanos = System.nanoTime();
  private double originSeconds;
  private @Nullable Exception failure;

  /**
   * Starts the clock.
   *
   * @param speed 1 for real time, or infinite
   * @param takenEarlier the sweeps to pass over, in no time
   */
  Player(Input input, double speed, Predicate<Sweep> takenEarlier) {
    this.input = input;
    this.speed = input.live() ? Double.POSITIVE_INFINITY : speed;
    this.takenEarlier = takenEarlier;
  }

  /** The sweeps due, perhaps none after a short wait; null at the end. */
  @Nullable List<Sweep> next() throws IOException {
    if (failure instanceof IOException unreadable) {
      throw unreadable;
    }
    if (failure instanceof RuntimeException refused) {
      throw refused;
    }
    List<Sweep> due = new ArrayList<>();
    try {
      gather(due);
    } catch (IOException | RuntimeException problem) {
      // The sweeps before the fault are sound, and go first.
      failure = problem;
    }
    return due.isEmpty() && input.ended() ? null : due;
  }

  private void gather(List<Sweep> due) throws IOException {
    long began = System.nanoTime();
    do {
      Sweep sweep = input.peek();
      if (sweep == null) {
        return;
      }
      if (takenEarlier.test(sweep)) {
        originSeconds = endSeconds(input.remove());
        originNanos = System.nanoTime();
        continue;
      }
      double earlySeconds = (endSeconds(sweep) - originSeconds) / speed - secondsSince(originNanos);
      if (earlySeconds > 0) {
        if (due.isEmpty()) {
          LockSupport.parkNanos((long) (1e9 * Math.min(earlySeconds, LONGEST_WAIT_SECONDS)));
        }
        return;
      }
      due.add(input.remove());
    } while (input.live()
        ? input.ready()
        : due.size() < LARGEST_BATCH && secondsSince(began) < LONGEST_WAIT_SECONDS);
  }

  /** Ready-cut sweeps hold no times: they follow each other by the period, or else end to end. */
  private double endSeconds(Sweep sweep) {
    Condition condition = input.plan().conditions().get(sweep.condition()).condition();
    TimeWindow epoch = condition.preparation().epoch();
    Double onsetSeconds = sweep.onsetSeconds();
    return onsetSeconds != null
        ? onsetSeconds + epoch.toMs() / 1000
        : sweep.number()
            * requireNonNullElse(condition.triggers().periodMs(), epoch.lengthMs())
            / 1000;
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }
}
