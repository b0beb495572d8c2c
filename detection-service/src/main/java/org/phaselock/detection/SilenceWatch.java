package org.phaselock.detection;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import org.phaselock.streaming.SessionKey;

/**
 * Notices quiet agents. Each silence goes through the session's own partition and must come back
 * before the next is sent, so an outage or a backlog of any length counts as one.
 */
final class SilenceWatch {
  private static final long AWAITED = Long.MAX_VALUE;

  private final Duration step;
  private final Map<SessionKey, Long> dueAtMillis = new HashMap<>();

  SilenceWatch(Duration silence) {
    step = silence.dividedBy(LiveSession.SILENCES);
  }

  Duration step() {
    return step;
  }

  void heard(SessionKey session, long nowMillis) {
    dueAtMillis.put(session, nowMillis + step.toMillis());
  }

  void forget(SessionKey session) {
    dueAtMillis.remove(session);
  }

  void clear() {
    dueAtMillis.clear();
  }

  /** Names each session that has been quiet for a step, once. */
  void forEachQuiet(long nowMillis, Consumer<SessionKey> quiet) {
    for (Map.Entry<SessionKey, Long> due : dueAtMillis.entrySet()) {
      if (due.getValue() <= nowMillis) {
        due.setValue(AWAITED);
        quiet.accept(due.getKey());
      }
    }
  }
}
