package org.phaselock.benchmarks.load;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.contracts.SweepsMessage;

/**
 * Rooms that record one session after another on a fixed schedule. A delay counts from the moment
 * at which the deciding sweep was due, so it includes any lateness of this generator.
 */
final class Rooms {
  private static final long PERIOD_NANOS = Script.PERIOD.toNanos();
  private static final long TICKS_PER_BEAT = SweepsMessage.Heartbeat.EVERY.dividedBy(Script.PERIOD);

  private final List<Agents> sites;
  private final List<Script> scripts;
  private final AtomicReferenceArray<Agents.@Nullable Session> sessions;
  private final long rampTicks;
  private final long originNanos = System.nanoTime();
  private long tick;
  private int started;
  private int sweeps;

  /** The delays of one stretch of time. */
  record Delays(Samples stops, Samples lateness) {}

  /** The rooms begin one after another during {@code ramp}. */
  Rooms(int count, List<Agents> sites, List<Script> scripts, Duration ramp) {
    this.sites = sites;
    this.scripts = scripts;
    sessions = new AtomicReferenceArray<>(count);
    rampTicks = Math.max(1, ramp.dividedBy(Script.PERIOD));
  }

  /** Goes on with the schedule. Stops are still added to the answer after it has returned. */
  Delays play(Duration duration) {
    Delays delays = new Delays(new Samples(), new Samples());
    for (long last = tick + duration.dividedBy(Script.PERIOD); tick < last; tick++) {
      for (int room = 0; room < sessions.length(); room++) {
        if (tick >= room % rampTicks) {
          step(
              room,
              originNanos + tick * PERIOD_NANOS + room * PERIOD_NANOS / sessions.length(),
              delays);
        }
      }
    }
    return delays;
  }

  private void step(int room, long dueNanos, Delays delays) {
    while (System.nanoTime() < dueNanos) {
      LockSupport.parkNanos(dueNanos - System.nanoTime());
    }
    Agents.Session session = sessions.get(room);
    if (session == null || !session.hasSweeps()) {
      if (session != null) {
        session.end();
      }
      sessions.set(
          room, sites.get(room % sites.size()).start(scripts.get(started++ % scripts.size())));
      return;
    }
    if (session.nextSweepDecides()) {
      session.onStop(() -> delays.stops.addMillisSince(dueNanos));
      delays.lateness.addMillisSince(dueNanos);
    }
    session.sendSweep();
    sweeps++;
    if ((tick + room) % TICKS_PER_BEAT == 0) {
      session.beat();
    }
  }

  /** The id of the room's session, for any thread; empty before it has begun. */
  Optional<String> sessionIn(int room) {
    return Optional.ofNullable(sessions.get(room % sessions.length())).map(session -> session.id);
  }

  int sessionsStarted() {
    return started;
  }

  int sweepsSent() {
    return sweeps;
  }

  /** Ends the sessions where they stand, and waits until all are stored. */
  void finish() throws IOException, InterruptedException {
    for (int room = 0; room < sessions.length(); room++) {
      Optional.ofNullable(sessions.get(room)).ifPresent(Agents.Session::end);
    }
    for (Agents site : sites) {
      site.awaitStored();
    }
  }
}
