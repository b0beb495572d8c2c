package org.phaselock.agent.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phaselock.analysis.sweep.Trigger;

/** Writes EDF and BDF files with records of one second, right or as wrong as a test needs. */
final class EdfWriter {
  private record Signal(
      String label,
      String unit,
      String physicalMaximum,
      int perRecord,
      IntFunction<byte[]> record) {}

  private final int width;
  private final List<Signal> signals = new ArrayList<>();
  private String reserved = "";
  private int records;

  private EdfWriter(int width) {
    this.width = width;
  }

  static EdfWriter edf() {
    return new EdfWriter(2);
  }

  static EdfWriter bdf() {
    return new EdfWriter(3);
  }

  EdfWriter with(Eeg eeg) {
    for (int channel = 0; channel < Eeg.LABELS.size(); channel++) {
      signal(Eeg.LABELS.get(channel), "uV", "1000", eeg.microvolts()[channel]);
    }
    return this;
  }

  /** The digital range is -1000 to 1000. Each character of a text is one byte. */
  EdfWriter signal(String label, String unit, String physicalMaximum, double[] stored) {
    records = stored.length / Eeg.RATE_HZ;
    signals.add(
        new Signal(
            label,
            unit,
            physicalMaximum,
            Eeg.RATE_HZ,
            record -> {
              byte[] bytes = new byte[Eeg.RATE_HZ * width];
              for (int at = 0; at < bytes.length; at++) {
                bytes[at] =
                    (byte) ((int) stored[record * Eeg.RATE_HZ + at / width] >> (8 * (at % width)));
              }
              return bytes;
            }));
    return this;
  }

  /** The lists of each record, with | for the end of a text and ; for the end of a list. */
  EdfWriter annotations(String kind, IntFunction<String> lists) {
    reserved = kind;
    signals.add(
        new Signal(
            kind.substring(0, 3) + " Annotations",
            "",
            "1000",
            100,
            record ->
                Arrays.copyOf(
                    lists.apply(record).replace('|', '\u0014').replace(';', '\0').getBytes(UTF_8),
                    100 * width)));
    return this;
  }

  EdfWriter annotations(List<Trigger> triggers) {
    return annotations(
        width == 2 ? "EDF+C" : "BDF+C",
        record ->
            "+"
                + record
                + "||;"
                + triggers.stream()
                    .filter(each -> each.sample() / Eeg.RATE_HZ == record)
                    .map(
                        each ->
                            "+" + (double) each.sample() / Eeg.RATE_HZ + "|" + each.code() + "|;")
                    .collect(Collectors.joining()));
  }

  byte[] header(long declaredRecords) {
    return String.join(
            "",
            pad(width == 2 ? "0" : "\u00FFBIOSEMI", 168),
            "01.01.2000.00.00",
            pad(256 * (signals.size() + 1), 8),
            pad(reserved, 44),
            pad(declaredRecords, 8),
            pad(1, 8),
            pad(signals.size(), 4),
            each(Signal::label, 16),
            each(signal -> "", 80),
            each(Signal::unit, 8),
            each(signal -> "-" + signal.physicalMaximum, 8),
            each(Signal::physicalMaximum, 8),
            each(signal -> -1000, 8),
            each(signal -> 1000, 8),
            each(signal -> "", 80),
            each(Signal::perRecord, 8),
            each(signal -> "", 32))
        .getBytes(ISO_8859_1);
  }

  byte[] record(int index) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    signals.forEach(signal -> bytes.writeBytes(signal.record.apply(index)));
    return bytes.toByteArray();
  }

  byte[] bytes(long declaredRecords) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    bytes.writeBytes(header(declaredRecords));
    IntStream.range(0, records).forEach(record -> bytes.writeBytes(record(record)));
    return bytes.toByteArray();
  }

  Path write(Path folder) throws IOException {
    return Files.write(folder.resolve(width == 2 ? "a.edf" : "a.bdf"), bytes(records));
  }

  private String each(Function<Signal, Object> field, int length) {
    return signals.stream()
        .map(signal -> pad(field.apply(signal), length))
        .collect(Collectors.joining());
  }

  private static String pad(Object value, int length) {
    return value + " ".repeat(length - value.toString().length());
  }
}
