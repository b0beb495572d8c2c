package org.phaselock.detection;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.streaming.Arrival;

/** Rebuilds sessions of one partition from their earlier messages, in one pass and in silence. */
final class Rebuild {
  private final Map<String, Bookmark> wanted;
  private final long nextOffset;
  private final Map<String, LiveSession> sessions = new HashMap<>();

  private Rebuild(Map<String, Bookmark> wanted, long nextOffset) {
    this.wanted = wanted;
    this.nextOffset = nextOffset;
  }

  /**
   * The sessions by their ids, as they stood before {@code next}. One whose start the broker no
   * longer keeps is left out.
   */
  static Map<String, LiveSession> of(Map<String, Bookmark> wanted, Arrival next, SweepLog log) {
    Rebuild rebuild = new Rebuild(wanted, next.offset());
    List<Span> spans =
        wanted.values().stream()
            .flatMap(bookmark -> bookmark.spans().stream())
            .map(span -> new Span(span.first(), Math.min(span.last(), next.offset() - 1)))
            .toList();
    log.read(next.partition(), Span.union(spans), rebuild::take);
    return rebuild.sessions;
  }

  private void take(ConsumerRecord<String, byte[]> stored) {
    Bookmark bookmark = wanted.get(stored.key());
    if (bookmark == null
        || stored.offset() >= nextOffset
        || bookmark.spans().stream().noneMatch(span -> span.holds(stored.offset()))) {
      return;
    }
    try {
      SweepsMessage message = SweepsMessage.CODEC.decode(stored.value());
      LiveSession session = sessions.get(stored.key());
      if (session != null) {
        session.take(message, stored.timestamp(), Audience.NOBODY);
      } else if (message instanceof SweepsMessage.Start start) {
        sessions.put(stored.key(), new LiveSession(start));
      }
    } catch (RuntimeException ignored) {
      // It failed in the same way when it first came, and was set aside then.
    }
  }
}
