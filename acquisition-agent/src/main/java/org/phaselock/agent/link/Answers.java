package org.phaselock.agent.link;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.StopsMessage;

/** What is known of the server and of its answers so far. Any thread may ask, or wait. */
public final class Answers {
  private static final long LOOK_NANOS = Duration.ofMillis(50).toNanos();

  private long headwayNanos = System.nanoTime();
  private Reach reach = Reach.UNKNOWN;
  private String problem = "";
  private StopsMessage.@Nullable Results results;

  /** Where the link stands. */
  public enum Reach {
    UNKNOWN,
    CONNECTED,
    UNREACHABLE,
    /** The server does not accept the connection file. */
    LOCKED_OUT,
    /** The server will not take the session, or the spool cannot be read. The link has ended. */
    FAILED
  }

  Answers() {}

  synchronized void reach(Reach now, String why) {
    reach = now;
    problem = why;
    notifyAll();
  }

  synchronized void headway() {
    headwayNanos = System.nanoTime();
    notifyAll();
  }

  synchronized void finish(StopsMessage.Results last) {
    results = last;
    notifyAll();
  }

  public synchronized Reach reach() {
    return reach;
  }

  /** Why the link is not connected, in whole sentences. */
  public synchronized String problem() {
    return problem;
  }

  /** Whether waiting can change nothing. */
  public synchronized boolean settled() {
    return results != null || reach == Reach.FAILED || reach == Reach.LOCKED_OUT;
  }

  /** Whether the server may be there, and either its last progress or a given moment is recent. */
  public synchronized boolean atWork(long sinceNanos, Duration recent) {
    long now = System.nanoTime();
    return reach != Reach.UNREACHABLE
        && Math.min(now - sinceNanos, now - headwayNanos) < recent.toNanos();
  }

  public synchronized StopsMessage.@Nullable Results results() {
    return results;
  }

  /** Whether {@code done} came true in time. It may also look at things besides these answers. */
  public synchronized boolean await(Duration patience, BooleanSupplier done) {
    long began = System.nanoTime();
    while (!done.getAsBoolean()) {
      long left = patience.toNanos() - (System.nanoTime() - began);
      if (left <= 0) {
        return false;
      }
      try {
        NANOSECONDS.timedWait(this, Math.min(left, LOOK_NANOS));
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
        return false;
      }
    }
    return true;
  }
}
