package org.phaselock.agent.format.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.TextFiles;

/** Reads the annotations of an EDF+ or BDF+ file record by record, and the times of its records. */
final class EdfAnnotations {
  private static final int LARGEST_SIGNAL_BYTES = 16 << 20;
  private static final char DURATION_MARK = 0x15;
  private static final Pattern TEXT_END = Pattern.compile("\\x14");

  /** A text and its time in seconds after the first record began. */
  record Annotation(double seconds, String text) {}

  private final EdfHeader header;
  private final double toleranceSeconds;

  /** For the start of each stretch without a gap, its first record. */
  private final NavigableMap<Double, Long> stretches = new TreeMap<>(Map.of(0.0, 0L));

  private final Set<Long> afterGaps = new HashSet<>();
  private final Map<String, String> texts = new HashMap<>();
  private final PriorityQueue<Numbered> waiting =
      new PriorityQueue<>(
          Comparator.<Numbered>comparingDouble(each -> each.annotation.seconds)
              .thenComparingInt(Numbered::number));
  private double firstStart;
  private double latestSeconds;
  private long scanned;
  private int count;

  private record Numbered(Annotation annotation, int number) {}

  EdfAnnotations(EdfHeader header) {
    this.header = header;
    this.toleranceSeconds =
        0.5 / header.signals().stream().mapToDouble(EdfSignal::rateHz).max().orElse(1);
  }

  /** Reads on, up to this many records. */
  void scan(long records) throws IOException {
    for (; scanned < records && !header.annotations().isEmpty(); scanned++) {
      boolean timeKnown = false;
      for (EdfSignal signal : header.annotations()) {
        header
            .file()
            .require(
                (long) signal.samplesPerRecord() * header.width() <= LARGEST_SIGNAL_BYTES,
                "a record claims more than %,d bytes of annotations",
                LARGEST_SIGNAL_BYTES);
        byte[] bytes = header.bytes(signal, scanned, 0, signal.samplesPerRecord());
        int from = 0;
        for (int at = 0; at <= bytes.length; at++) {
          if (at == bytes.length || bytes[at] == 0) {
            if (at > from) {
              readList(TextFiles.decode(Arrays.copyOfRange(bytes, from, at)), !timeKnown);
              timeKnown = true;
            }
            from = at + 1;
          }
        }
      }
      header
          .file()
          .require(
              timeKnown || !header.discontinuous(),
              "record %,d does not say when it starts",
              scanned + 1);
    }
  }

  private void readList(String list, boolean firstOfRecord) {
    String[] parts = TEXT_END.split(list, -1);
    int duration = parts[0].indexOf(DURATION_MARK);
    double onset = Numbers.parse(duration < 0 ? parts[0] : parts[0].substring(0, duration));
    if (Double.isNaN(onset)) {
      header
          .file()
          .require(
              !firstOfRecord || (scanned > 0 && !header.discontinuous()),
              "record %,d does not say when it starts",
              scanned + 1);
      return;
    }
    if (firstOfRecord && (parts.length < 2 || parts[1].isEmpty() || header.discontinuous())) {
      startRecord(onset);
    }
    for (int i = 1; i < parts.length; i++) {
      if (!parts[i].isBlank()) {
        RecordingLimits.requireEvents(header.file().name(), ++count);
        String text = texts.computeIfAbsent(parts[i], raw -> Numbers.printable(raw.strip()));
        waiting.add(new Numbered(new Annotation(onset - firstStart, text), count));
        latestSeconds = Math.max(latestSeconds, onset - firstStart);
      }
    }
  }

  private void startRecord(double onset) {
    if (scanned == 0) {
      firstStart = onset;
    } else if (header.discontinuous() && header.recordSeconds() > 0) {
      double gap = onset - firstStart - startOf(scanned);
      if (Math.abs(gap) > toleranceSeconds) {
        header
            .file()
            .require(
                onset - firstStart > stretches.lastKey(),
                "record %,d starts before an earlier one",
                scanned + 1);
        RecordingLimits.requireEvents(header.file().name(), ++count);
        stretches.put(onset - firstStart, scanned);
        afterGaps.add(scanned);
      }
    }
  }

  /** When a record of the latest stretch starts. */
  private double startOf(long record) {
    Map.Entry<Double, Long> stretch = stretches.lastEntry();
    return stretch.getKey() + (double) (record - stretch.getValue()) * header.recordSeconds();
  }

  boolean isEmpty() {
    return texts.isEmpty();
  }

  boolean followsGap(long record) {
    return afterGaps.contains(record);
  }

  /** Takes, in order of time, the annotations within the records read; or all that were found. */
  List<Annotation> take(boolean all) {
    List<Annotation> taken = new ArrayList<>();
    while (!waiting.isEmpty()
        && (all || waiting.element().annotation.seconds < startOf(scanned) - toleranceSeconds)) {
      taken.add(waiting.remove().annotation);
    }
    return taken;
  }

  /** The stored sample of the latest annotation, as near as is known. */
  long latestSample(EdfSignal signal) {
    Long sample = sampleAt(Math.min(latestSeconds, startOf(scanned)), signal);
    return sample == null ? 0 : sample;
  }

  /** The stored sample at a time, or null if that lies in a gap. */
  @Nullable Long sampleAt(double seconds, EdfSignal signal) {
    Map.Entry<Double, Long> stretch = stretches.floorEntry(seconds + 0.5 / signal.rateHz());
    if (stretch == null) {
      return null;
    }
    long sample =
        Math.round(
            (double) stretch.getValue() * signal.samplesPerRecord()
                + (seconds - stretch.getKey()) * signal.rateHz());
    Map.Entry<Double, Long> next = stretches.higherEntry(stretch.getKey());
    return next == null || sample < next.getValue() * signal.samplesPerRecord() ? sample : null;
  }
}
