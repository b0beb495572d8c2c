package org.phaselock.agent.format.cnt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.RecordingLimits;

/**
 * The table of events that follows the samples of a CNT file.
 *
 * @param position of the table, where the samples end
 * @param inSamples whether the entries count samples, as in large files, and not bytes
 */
record CntEventTable(long position, boolean inSamples, List<Entry> entries) {
  private static final int HEAD_BYTES = 9;
  private static final int DC_RESET = 0xB;
  private static final int DISCONTINUITY = 0xE;

  /** An event. Its code is 0 unless it is a stimulus. */
  record Entry(int code, boolean interrupts, long position) {}

  /**
   * Finds the table, or gives null if the file was cut or never closed.
   *
   * @param lowBits of its position. Not every writer stores the high ones, so all are tried
   */
  static @Nullable CntEventTable find(BinaryFile file, long lowBits, long dataStart)
      throws IOException {
    for (long high = file.size() >> 32; high >= 0; high--) {
      long position = (high << 32) + lowBits;
      if (position >= dataStart && position + HEAD_BYTES <= file.size()) {
        ByteBuffer head = file.read(position, HEAD_BYTES);
        int type = head.get(0);
        long bytes = Integer.toUnsignedLong(head.getInt(1));
        int entryBytes = type == 1 ? 8 : 19;
        if (type >= 1
            && type <= 3
            && bytes % entryBytes == 0
            && position + HEAD_BYTES + bytes <= file.size()) {
          RecordingLimits.requireEvents(file.name(), bytes / entryBytes);
          return new CntEventTable(
              position,
              type == 3,
              entries(file.read(position + HEAD_BYTES, (int) bytes), entryBytes));
        }
      }
    }
    return null;
  }

  private static List<Entry> entries(ByteBuffer table, int entryBytes) {
    List<Entry> entries = new ArrayList<>();
    for (int at = 0; at < table.limit(); at += entryBytes) {
      int kind = (table.get(at + 3) >> 4) & 0xF;
      entries.add(
          new Entry(
              Short.toUnsignedInt(table.getShort(at)),
              kind == DC_RESET || kind == DISCONTINUITY,
              Integer.toUnsignedLong(table.getInt(at + 4))));
    }
    return entries;
  }

  void addTo(Marks marks, long dataStart, int frameBytes) {
    for (Entry entry : entries) {
      long sample =
          inSamples ? entry.position : Math.floorDiv(entry.position - dataStart, frameBytes);
      String code = Integer.toString(entry.code);
      marks.list(Event.at(sample, code));
      if (entry.code != 0) {
        marks.addTrigger(sample, code);
      } else if (entry.interrupts) {
        marks.addBreak(sample);
      }
    }
  }
}
