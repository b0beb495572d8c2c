package org.phaselock.agent.format.brainvision;

import java.io.IOException;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.StoredRecording;
import org.phaselock.agent.format.text.Lines;
import org.phaselock.agent.format.text.Numbers;

/**
 * Reads a {@code .vmrk} file, which may still be growing. A marker's description is its trigger
 * code.
 */
final class BrainVisionMarkers implements StoredRecording.MarkReader {
  private static final Pattern MARKER = Pattern.compile("(?i)\\s*Mk\\d+\\s*=(.*)", Pattern.DOTALL);

  private final Lines lines;
  private final Marks marks;
  private final NavigableSet<Long> zeros = new TreeSet<>();
  private int unreadable;

  BrainVisionMarkers(Lines lines, Marks marks) {
    this.lines = lines;
    this.marks = marks;
  }

  @Override
  public void readOn(boolean finished) throws IOException {
    for (String line = lines.next(); line != null; line = lines.next()) {
      read(line, true);
    }
    if (finished) {
      read(lines.rest(), false);
    }
  }

  /** Where the segments of a segmented export have their time zero. */
  NavigableSet<Long> zeros() {
    return zeros;
  }

  int unreadable() {
    return unreadable;
  }

  private void read(String line, boolean ended) {
    Matcher marker = MARKER.matcher(line);
    if (!marker.matches()) {
      return;
    }
    String[] fields = marker.group(1).split(",", -1);
    // Without a line end or a further field, the position may have lost digits.
    double position = fields.length < (ended ? 3 : 4) ? Double.NaN : Numbers.parse(fields[2]);
    if (!(Math.abs(position) < 0x1p53)) {
      unreadable++;
      return;
    }
    long sample = Math.round(position) - 1;
    String type = Numbers.printable(BrainVisionHeader.unescape(fields[0]));
    String code = Numbers.printable(BrainVisionHeader.unescape(fields[1]));
    marks.list(new Event(sample, code, type, null));
    if (type.equalsIgnoreCase("New Segment")) {
      marks.addBreak(sample);
    } else if (type.equalsIgnoreCase("Time 0")) {
      zeros.add(sample);
    } else {
      marks.addTrigger(sample, code);
    }
  }
}
