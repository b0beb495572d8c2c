package org.phaselock.agent.format.cnt;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.text.TextFiles;

/** The general header of a CNT file, and the channel records after it. */
final class CntHeader {
  private static final int GENERAL_BYTES = 900;
  private static final int CHANNEL_BYTES = 75;
  private static final int LABEL_BYTES = 10;
  private static final double STEPS_PER_UNIT = 204.8;

  private final BinaryFile file;
  private final ByteBuffer general;
  private final int channels;

  CntHeader(BinaryFile file) throws IOException {
    this.file = file;
    this.general = file.read(0, GENERAL_BYTES);
    this.channels =
        RecordingLimits.channels(file.name(), Short.toUnsignedInt(general.getShort(370)));
  }

  int channelCount() {
    return channels;
  }

  long dataStart() {
    return GENERAL_BYTES + (long) CHANNEL_BYTES * channels;
  }

  /** Often 0 or wrong. */
  long declaredSamples() {
    return Integer.toUnsignedLong(general.getInt(864));
  }

  long eventTableLowBits() {
    return Integer.toUnsignedLong(general.getInt(886));
  }

  /** The position of a section that newer writers add, or 0. */
  long furtherSection() {
    return Integer.toUnsignedLong(general.getInt(12));
  }

  /** The bytes of one channel that follow each other, if the header is to be believed. */
  int declaredRunBytes() {
    return general.getInt(894);
  }

  List<Calibration> channels(NumberType type) throws IOException {
    double rateHz = RecordingLimits.rate(file.name(), Short.toUnsignedInt(general.getShort(376)));
    List<Calibration> all = new ArrayList<>();
    for (int position = 0; position < channels; position++) {
      ByteBuffer record = file.read(GENERAL_BYTES + (long) CHANNEL_BYTES * position, CHANNEL_BYTES);
      int length = 0;
      while (length < LABEL_BYTES && record.get(length) != 0) {
        length++;
      }
      byte[] text = new byte[length];
      record.get(0, text);
      String label = Montage.label(TextFiles.decode(text), position);
      double gain = (double) record.getFloat(59) * record.getFloat(71) / STEPS_PER_UNIT;
      all.add(
          Double.isFinite(gain) && gain != 0
              ? Calibration.of(label, rateHz, "uV", gain, -record.getShort(47) * gain)
                  .storedAs(type)
              : Calibration.of(label, rateHz, "", 1, 0));
    }
    return all;
  }
}
