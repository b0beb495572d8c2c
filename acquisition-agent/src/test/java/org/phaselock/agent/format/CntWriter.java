package org.phaselock.agent.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.sweep.Trigger;

/** Writes Neuroscan CNT files that leave their sample count at 0, as many do. */
record CntWriter(Eeg eeg, NumberType type, int tableType, int run) {
  static final int DATA_START = 900 + 75 * Eeg.LABELS.size();

  /** Steps to a microvolt in a file of 32 bits. */
  private static final int FINE = 1024;

  int frameBytes() {
    return Eeg.LABELS.size() * type.bytes();
  }

  byte[] header(long tablePosition) {
    ByteBuffer header =
        ByteBuffer.allocate(DATA_START).order(LITTLE_ENDIAN).put("Version 3.0".getBytes(US_ASCII));
    header.putShort(370, (short) Eeg.LABELS.size()).putShort(376, (short) Eeg.RATE_HZ);
    header.putInt(886, (int) tablePosition).putInt(894, run == 1 ? 1 : run * type.bytes());
    for (int channel = 0; channel < Eeg.LABELS.size(); channel++) {
      int at = 900 + 75 * channel;
      header.put(at, Eeg.LABELS.get(channel).getBytes(US_ASCII)).putShort(at + 47, (short) 7);
      header.putFloat(at + 59, 204.8f).putFloat(at + 71, 1f / steps());
    }
    return header.array();
  }

  byte[] table() {
    int entryBytes = tableType == 1 ? 8 : 19;
    int bytes = entryBytes * eeg.triggers().size();
    ByteBuffer table =
        ByteBuffer.allocate(9 + bytes).order(LITTLE_ENDIAN).put((byte) tableType).putInt(bytes);
    int at = 9;
    for (Trigger trigger : eeg.triggers()) {
      table.putShort(at, Short.parseShort(trigger.code()));
      table.putInt(
          at + 4,
          (int) (tableType == 3 ? trigger.sample() : DATA_START + trigger.sample() * frameBytes()));
      at += entryBytes;
    }
    return table.array();
  }

  Path write(Path folder) throws IOException {
    byte[] data =
        Eeg.bytes(
            Arrays.stream(eeg.inRuns(run)).map(value -> value * steps() + 7).toArray(),
            type,
            LITTLE_ENDIAN);
    Path file = Files.write(folder.resolve("a.cnt"), header(DATA_START + data.length));
    Files.write(file, data, StandardOpenOption.APPEND);
    return Files.write(file, table(), StandardOpenOption.APPEND);
  }

  private int steps() {
    return type == NumberType.INT32 ? FINE : 1;
  }
}
