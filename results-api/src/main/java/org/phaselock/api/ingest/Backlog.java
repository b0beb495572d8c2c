package org.phaselock.api.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.phaselock.api.audit.SessionKey;

/**
 * Messages that are read but not yet stored. They wait for up to a second, so that a chunk holds
 * several sweeps and one commit serves every session.
 */
final class Backlog {
  private static final long LONGEST_WAIT_NANOS = TimeUnit.SECONDS.toNanos(1);
  private static final int LARGEST_BYTES = 16 << 20;
  private static final int MOST_MESSAGES = 10_000;

  private final Ingest ingest;
  private final List<Received> waiting = new ArrayList<>();
  private final Set<SessionKey> urgent = new HashSet<>();
  private boolean uncommitted;
  private long sinceNanos;
  private long bytes;

  Backlog(Ingest ingest) {
    this.ingest = ingest;
  }

  void add(Received message) {
    if (!uncommitted) {
      uncommitted = true;
      sinceNanos = System.nanoTime();
    }
    waiting.add(message);
    bytes += message.bytes().length;
    if (message.isUrgent()) {
      urgent.add(message.key());
    }
  }

  boolean isDue() {
    return uncommitted
        && (System.nanoTime() - sinceNanos >= LONGEST_WAIT_NANOS
            || bytes >= LARGEST_BYTES
            || waiting.size() >= MOST_MESSAGES);
  }

  /** Stores the sessions that somebody waits for. */
  void storeUrgent() {
    if (!urgent.isEmpty()) {
      ingest.store(waiting.stream().filter(message -> urgent.contains(message.key())).toList());
      waiting.removeIf(message -> urgent.contains(message.key()));
      urgent.clear();
    }
  }

  /** Stores everything, and only then lets the offsets be committed. */
  void storeAll(Runnable commitOffsets) {
    if (uncommitted) {
      ingest.store(waiting);
      waiting.clear();
      urgent.clear();
      bytes = 0;
      uncommitted = false;
      commitOffsets.run();
    }
  }
}
