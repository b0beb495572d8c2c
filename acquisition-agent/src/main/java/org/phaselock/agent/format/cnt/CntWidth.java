package org.phaselock.agent.format.cnt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.BadInput;

/**
 * Settles whether a CNT file's samples have 16 or 32 bits. No field says so, and every clue fails
 * on some files.
 */
final class CntWidth {
  private static final int SAMPLED_VALUES = 1 << 14;
  private static final int FEWEST_FRAMES = 16;
  private static final int WIDTH_FLAG = 52;

  /** The lower halves of 32-bit samples move at least this many times as much as the upper ones. */
  private static final double HALVES_RATIO = 50;

  /** Neighbouring 16-bit channels differ by less than this factor. */
  private static final double CHANNELS_RATIO = 5;

  private enum Clue {
    NARROW,
    WIDE,
    NONE
  }

  private CntWidth() {}

  /** The width that most clues point to. */
  static NumberType of(
      BinaryFile file, CntHeader header, @Nullable CntEventTable table, long dataBytes)
      throws IOException {
    List<Clue> clues =
        List.of(
            byLength(header, table),
            byFlag(file, header),
            byEvents(header, table),
            bySignal(file, header, dataBytes));
    int lead = Collections.frequency(clues, Clue.WIDE) - Collections.frequency(clues, Clue.NARROW);
    BadInput.require(
        lead != 0,
        "%s does not show whether its samples have 16 or 32 bits. Give `--cnt-bits 16` or `--cnt-bits 32`.",
        file.name());
    return lead > 0 ? NumberType.INT32 : NumberType.INT16;
  }

  private static Clue byLength(CntHeader header, @Nullable CntEventTable table) {
    long values = header.declaredSamples() * header.channelCount();
    if (table == null || values == 0) {
      return Clue.NONE;
    }
    long bytes = table.position() - header.dataStart();
    return clue(bytes == 2 * values, bytes == 4 * values);
  }

  private static Clue byFlag(BinaryFile file, CntHeader header) throws IOException {
    long section = header.furtherSection();
    if (section < header.dataStart()
        || section + WIDTH_FLAG >= file.size()
        || file.size() >> 32 > 0) {
      return Clue.NONE;
    }
    int flag = file.read(section + WIDTH_FLAG, 1).get();
    return clue(flag == 0, flag == 1);
  }

  /** Events at even samples of a 16-bit file fit 32 bits too, so only an odd one tells. */
  private static Clue byEvents(CntHeader header, @Nullable CntEventTable table) {
    if (table == null || table.inSamples()) {
      return Clue.NONE;
    }
    long narrowFrame = 2L * header.channelCount();
    long[] offsets =
        table.entries().stream()
            .mapToLong(entry -> entry.position() - header.dataStart())
            .toArray();
    return clue(
        Arrays.stream(offsets).allMatch(offset -> offset % narrowFrame == 0)
            && Arrays.stream(offsets).anyMatch(offset -> offset % (2 * narrowFrame) != 0),
        false);
  }

  /** Looks at the middle of the data, since a recording may begin with zeros. */
  private static Clue bySignal(BinaryFile file, CntHeader header, long dataBytes)
      throws IOException {
    int frame = 4 * header.channelCount();
    long stored = dataBytes / frame;
    int frames =
        (int) Math.min(stored, Math.max(FEWEST_FRAMES, SAMPLED_VALUES / header.channelCount()));
    if (frames < FEWEST_FRAMES) {
      return Clue.NONE;
    }
    ByteBuffer bytes =
        file.read(header.dataStart() + (stored - frames) / 2 * frame, frames * frame);
    double lower = movement(bytes, frame, 0);
    double upper = movement(bytes, frame, 2);
    // With few channels, one that is flat looks like the upper half of its neighbour.
    boolean mayBeFlatChannel = upper == 0 && header.channelCount() == 2;
    return clue(upper * CHANNELS_RATIO > lower, upper * HALVES_RATIO < lower && !mayBeFlatChannel);
  }

  /** The median over the channels of how much one half of a 32-bit sample changes. */
  private static double movement(ByteBuffer bytes, int frame, int half) {
    double[] sums = new double[frame / 4];
    for (int at = frame + half; at < bytes.limit(); at += 4) {
      sums[at % frame / 4] += Math.abs(bytes.getShort(at) - bytes.getShort(at - frame));
    }
    Arrays.sort(sums);
    return sums[sums.length / 2];
  }

  private static Clue clue(boolean narrow, boolean wide) {
    if (narrow) {
      return Clue.NARROW;
    }
    return wide ? Clue.WIDE : Clue.NONE;
  }
}
