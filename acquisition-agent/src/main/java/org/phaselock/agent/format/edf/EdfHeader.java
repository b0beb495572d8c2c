package org.phaselock.agent.format.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.Warning;

/**
 * The header of an EDF or BDF file, and where it says that the samples are.
 *
 * @param width of a sample in bytes
 * @param signals those that are neither annotations nor the trigger channel
 */
record EdfHeader(
    BinaryFile file,
    String format,
    int width,
    long dataOffset,
    long recordBytes,
    double recordSeconds,
    List<EdfSignal> signals,
    List<EdfSignal> annotations,
    @Nullable EdfSignal trigger,
    boolean simulated,
    List<Warning> warnings) {
  private static final int PART_BYTES = 256;
  private static final double LONGEST_RECORD_SECONDS = 1e7;
  private static final List<String> TRIGGER_LABELS =
      List.of("status", "trigger", "triggers", "trig", "sti 014");

  /** A signal's fields: where each starts, in bytes for each signal, and its length. */
  private enum Field {
    LABEL(0, 16),
    UNIT(96, 8),
    PHYSICAL_MINIMUM(104, 8),
    PHYSICAL_MAXIMUM(112, 8),
    DIGITAL_MINIMUM(120, 8),
    DIGITAL_MAXIMUM(128, 8),
    SAMPLES_PER_RECORD(216, 8);

    private final int start;
    private final int length;

    Field(int start, int length) {
      this.start = start;
      this.length = length;
    }

    String of(byte[] fields, int signal) {
      return text(fields, start * (fields.length / PART_BYTES) + signal * length, length);
    }
  }

  static boolean recognises(byte[] start) {
    if (start.length < 8) {
      return false;
    }
    return (start[0] == (byte) 0xFF && text(start, 1, 7).equals("BIOSEMI"))
        || (start.length >= PART_BYTES
            && start[0] == '0'
            && text(start, 0, 8).equals("0")
            && text(start, 184, 8).matches("\\d{3,}")
            && text(start, 252, 4).matches("\\d+"));
  }

  static EdfHeader read(BinaryFile file) throws IOException {
    String name = file.name();
    byte[] general = file.read(0, PART_BYTES).array();
    int width = general[0] == '0' ? 2 : 3;
    int count =
        RecordingLimits.channels(
            name, Numbers.required(name, "the number of signals", text(general, 252, 4)));
    double seconds = Numbers.required(name, "the duration of a record", text(general, 244, 8));
    file.require(seconds >= 0 && seconds <= LONGEST_RECORD_SECONDS, "a record lasts %s s", seconds);
    long dataOffset = PART_BYTES * (count + 1L);
    double declaredOffset = Numbers.parse(text(general, 184, 8));
    file.require(
        declaredOffset == (double) dataOffset,
        "its header claims %s bytes, but that of %d signals has %d",
        declaredOffset,
        count,
        dataOffset);
    byte[] fields = file.read(PART_BYTES, PART_BYTES * count).array();

    List<EdfSignal> signals = new ArrayList<>();
    List<EdfSignal> annotations = new ArrayList<>();
    List<Warning> warnings = new ArrayList<>();
    long offset = 0;
    for (int i = 0; i < count; i++) {
      String label = Field.LABEL.of(fields, i);
      long samples =
          Numbers.whole(
              name,
              "the sample count of signal " + (i + 1),
              Field.SAMPLES_PER_RECORD.of(fields, i));
      file.require(
          samples >= 0 && samples < 100_000_000,
          "signal %d has %d samples in a record",
          i + 1,
          samples);
      if (label.matches("(?i)[EB]DF Annotations")) {
        annotations.add(new EdfSignal(Calibration.of(label, 0, "", 1, 0), (int) samples, offset));
      } else if (samples > 0) {
        double rate = RecordingLimits.rate(name, (double) samples / seconds);
        signals.add(new EdfSignal(calibration(fields, i, rate, warnings), (int) samples, offset));
      }
      offset += samples * width;
    }
    file.require(offset > 0, "its records are empty");
    EdfSignal trigger =
        TRIGGER_LABELS.stream()
            .flatMap(
                label -> signals.stream().filter(signal -> signal.label().equalsIgnoreCase(label)))
            .findFirst()
            .orElse(null);
    signals.remove(trigger);
    String reserved = text(general, 192, 5);
    String format =
        (width == 2 ? "EDF" : "BDF")
            + (reserved.matches("[EB]DF\\+[CD]") ? reserved.substring(3) : "");
    return new EdfHeader(
        file,
        format,
        width,
        dataOffset,
        offset,
        seconds,
        signals,
        annotations,
        trigger,
        text(general, 88, 80).equals(Source.SIMULATED),
        warnings);
  }

  private static Calibration calibration(
      byte[] fields, int signal, double rate, List<Warning> warnings) {
    String label = Field.LABEL.of(fields, signal);
    double lowest = Numbers.parse(Field.PHYSICAL_MINIMUM.of(fields, signal));
    double highest = Numbers.parse(Field.PHYSICAL_MAXIMUM.of(fields, signal));
    double lowestStored = Numbers.parse(Field.DIGITAL_MINIMUM.of(fields, signal));
    double highestStored = Numbers.parse(Field.DIGITAL_MAXIMUM.of(fields, signal));
    double gain = (highest - lowest) / (highestStored - lowestStored);
    if (Double.isFinite(gain) && gain != 0) {
      return Calibration.of(
              label, rate, Field.UNIT.of(fields, signal), gain, lowest - lowestStored * gain)
          .between(lowestStored, highestStored);
    }
    if (!TRIGGER_LABELS.contains(label.toLowerCase(Locale.ROOT))) {
      warnings.add(
          Warning.of(
              "NO_CALIBRATION",
              "Channel %s has no valid range in the header, so it cannot be read as a voltage.",
              Numbers.quoted(label)));
    }
    return Calibration.of(label, rate, "", 1, 0);
  }

  private static String text(byte[] bytes, int from, int length) {
    byte[] field = Arrays.copyOfRange(bytes, from, from + length);
    for (int i = 0; i < length; i++) {
      field[i] = field[i] == 0 ? (byte) ' ' : field[i];
    }
    return TextFiles.decode(field).strip();
  }

  boolean discontinuous() {
    return format.endsWith("+D");
  }

  /** The whole records in the file just now. */
  long storedRecords() throws IOException {
    return (file.size() - dataOffset) / recordBytes;
  }

  /** The header's count just now; -1 while it is unknown. */
  long declaredRecords() throws IOException {
    double count = Numbers.parse(text(file.read(236, 8).array(), 0, 8));
    return count >= 0 ? (long) count : -1;
  }

  boolean looksFinished() throws IOException {
    return declaredRecords() > 0 && declaredRecords() == storedRecords();
  }

  /** The bytes of some of a signal's samples within one record. */
  byte[] bytes(EdfSignal signal, long record, int first, int count) throws IOException {
    return file.read(
            dataOffset + record * recordBytes + signal.offset() + (long) first * width,
            count * width)
        .array();
  }

  /** Signed, as they are stored. Each width has a loop of its own, for speed. */
  int[] samples(EdfSignal signal, long record, int first, int count) throws IOException {
    byte[] bytes = bytes(signal, record, first, count);
    int[] samples = new int[count];
    if (width == 2) {
      for (int i = 0; i < count; i++) {
        samples[i] = (bytes[2 * i] & 0xFF) | (bytes[2 * i + 1] << 8);
      }
    } else {
      for (int i = 0, at = 0; i < count; i++, at += 3) {
        samples[i] = (bytes[at] & 0xFF) | ((bytes[at + 1] & 0xFF) << 8) | (bytes[at + 2] << 16);
      }
    }
    return samples;
  }
}
