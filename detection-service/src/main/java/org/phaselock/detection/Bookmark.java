package org.phaselock.detection;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.DetectionsMessage;

/**
 * All that is stored of a session: where its messages lie. The sweeps topic is the record of its
 * state, so a sweep costs no write here.
 *
 * @param spans one for each time that its agent was there
 * @param closed its final results; null while it may go on
 */
record Bookmark(List<Span> spans, DetectionsMessage.@Nullable Closed closed) {
  private static final byte FORMAT = 1;

  static Bookmark startingAt(long offset) {
    return new Bookmark(List.of(new Span(offset, Span.OPEN)), null);
  }

  boolean open() {
    return last().last() == Span.OPEN;
  }

  Bookmark resumedAt(long offset) {
    return new Bookmark(with(spans.size(), new Span(offset, Span.OPEN)), null);
  }

  Bookmark closedAt(long offset, DetectionsMessage.Closed results) {
    return new Bookmark(
        with(spans.size() - 1, new Span(last().first(), offset)),
        results.provisional() ? null : results);
  }

  /**
   * As it stood just before this offset; null if the session had not begun. After a crash the store
   * may know of messages that come again, and whose answers were lost.
   */
  @Nullable Bookmark before(long offset) {
    int begun = (int) spans.stream().filter(span -> span.first() < offset).count();
    if (begun == 0) {
      return null;
    }
    Span latest = spans.get(begun - 1);
    return latest.last() >= offset
        ? new Bookmark(with(begun - 1, new Span(latest.first(), Span.OPEN)), null)
        : new Bookmark(spans.subList(0, begun), begun == spans.size() ? closed : null);
  }

  private Span last() {
    return spans.get(spans.size() - 1);
  }

  private List<Span> with(int kept, Span next) {
    return Stream.concat(spans.stream().limit(kept), Stream.of(next)).toList();
  }

  byte[] encode() {
    byte[] results = closed == null ? new byte[0] : DetectionsMessage.CODEC.encode(closed);
    ByteBuffer bytes =
        ByteBuffer.allocate(1 + Integer.BYTES + 2 * Long.BYTES * spans.size() + results.length);
    bytes.put(FORMAT).putInt(spans.size());
    spans.forEach(span -> bytes.putLong(span.first()).putLong(span.last()));
    return bytes.put(results).array();
  }

  static Bookmark decode(byte[] stored) {
    ByteBuffer bytes = ByteBuffer.wrap(stored);
    BadInput.require(bytes.get() == FORMAT, "A newer Phaselock has worked on this session.");
    List<Span> spans = new ArrayList<>();
    for (int left = bytes.getInt(); left > 0; left--) {
      spans.add(new Span(bytes.getLong(), bytes.getLong()));
    }
    byte[] results = Arrays.copyOfRange(stored, bytes.position(), stored.length);
    return new Bookmark(
        spans,
        results.length == 0
            ? null
            : (DetectionsMessage.Closed) DetectionsMessage.CODEC.decode(results));
  }
}
