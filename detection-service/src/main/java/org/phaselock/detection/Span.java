package org.phaselock.detection;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** The offsets of a partition from {@code first} to {@code last}, both included. */
record Span(long first, long last) {
  /** The last offset of a span that still grows. */
  static final long OPEN = Long.MAX_VALUE;

  boolean holds(long offset) {
    return first <= offset && offset <= last;
  }

  /** The same offsets in order, each of them once. */
  static List<Span> union(Collection<Span> spans) {
    List<Span> joined = new ArrayList<>();
    for (Span span : spans.stream().sorted(Comparator.comparingLong(Span::first)).toList()) {
      int end = joined.size() - 1;
      if (end >= 0 && span.first <= joined.get(end).last) {
        Span earlier = joined.get(end);
        joined.set(end, new Span(earlier.first, Math.max(earlier.last, span.last)));
      } else {
        joined.add(span);
      }
    }
    return joined;
  }
}
