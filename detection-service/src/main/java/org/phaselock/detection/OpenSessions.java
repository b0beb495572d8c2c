package org.phaselock.detection;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Timer;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.streaming.Arrival;
import org.phaselock.streaming.ExpiringStore;
import org.phaselock.streaming.SessionKey;

/** One partition's sessions: in memory while they are open, and as bookmarks in its store. */
final class OpenSessions {
  private final ExpiringStore store;
  private final SweepLog log;
  private final Capacity capacity;
  private final Timer rebuilds;
  private final Map<SessionKey, LiveSession> live = new HashMap<>();

  /** Were open when this instance got the partition, and have had no message since. */
  private final Set<SessionKey> inherited = new HashSet<>();

  OpenSessions(ExpiringStore store, SweepLog log, Capacity capacity, Timer rebuilds) {
    this.store = store;
    this.log = log;
    this.capacity = capacity;
    this.rebuilds = rebuilds;
    store.forEach(
        (key, bytes) -> {
          if (Bookmark.decode(bytes).open()) {
            inherited.add(SessionKey.parse(key));
          }
        });
  }

  Set<SessionKey> inherited() {
    return Set.copyOf(inherited);
  }

  @Nullable LiveSession inMemory(SessionKey key) {
    return live.get(key);
  }

  /** What was known of a session before this offset. */
  @Nullable Bookmark bookmark(SessionKey key, long offset) {
    byte[] bytes = store.get(key.toString());
    return bytes == null ? null : Bookmark.decode(bytes).before(offset);
  }

  void begin(SweepsMessage.Start start, Arrival arrival) {
    hold(arrival.session(), new LiveSession(start));
    save(arrival.session(), Bookmark.startingAt(arrival.offset()));
  }

  /** Brings a session back into memory; null if the broker no longer keeps its messages. */
  @Nullable LiveSession restore(Bookmark bookmark, Arrival arrival) {
    SessionKey key = arrival.session();
    Map<String, Bookmark> wanted = inheritedOf(key.site(), arrival.offset());
    wanted.put(key.id(), bookmark);
    rebuilds.record(
        () ->
            Rebuild.of(wanted, arrival, log)
                .forEach((id, session) -> hold(new SessionKey(key.site(), id), session)));
    LiveSession session = live.get(key);
    if (session == null) {
      inherited.remove(key);
      store.delete(key.toString());
    } else {
      save(key, bookmark.open() ? bookmark : bookmark.resumedAt(arrival.offset()));
    }
    return session;
  }

  /** The site's other sessions lie among the same messages, so one pass serves them all. */
  private Map<String, Bookmark> inheritedOf(String site, long offset) {
    Map<String, Bookmark> bookmarks = new HashMap<>();
    for (SessionKey key : inherited) {
      Bookmark bookmark = key.site().equals(site) ? bookmark(key, offset) : null;
      if (bookmark != null && bookmark.open()) {
        bookmarks.put(key.id(), bookmark);
      }
    }
    return bookmarks;
  }

  /** Frees a session that is over. */
  void close(DetectionsMessage.Closed results, Arrival arrival) {
    SessionKey key = arrival.session();
    capacity.release(key.site(), requireNonNull(live.remove(key)).plan());
    Bookmark bookmark = bookmark(key, arrival.offset() + 1);
    if (bookmark != null) {
      save(key, bookmark.closedAt(arrival.offset(), results));
    }
  }

  /** Leaves the sessions to whoever gets the partition next. */
  void releaseAll() {
    live.forEach((key, session) -> capacity.release(key.site(), session.plan()));
    live.clear();
  }

  private void hold(SessionKey key, LiveSession session) {
    inherited.remove(key);
    live.put(key, session);
    capacity.hold(key.site(), session.plan());
  }

  private void save(SessionKey key, Bookmark bookmark) {
    store.put(
        key.toString(),
        bookmark.encode(),
        bookmark.closed() == null
            ? DetectionsMessage.RESUMABLE_FOR
            : DetectionsMessage.REPEATED_FOR);
  }
}
