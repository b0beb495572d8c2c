package org.phaselock.agent.format.cnt;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Marks;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.Samples;
import org.phaselock.agent.format.recording.Siblings;
import org.phaselock.agent.format.recording.StoredRecording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;

/** Opens a Neuroscan CNT file. */
public final class NeuroscanCnt {
  private static final Pattern START = Pattern.compile("Version \\d\\.\\d+ *\\x00");
  private static final int COMPARED_VALUES = 1 << 18;

  private NeuroscanCnt() {}

  public static boolean recognises(byte[] start) {
    return START.matcher(new String(start, ISO_8859_1)).lookingAt();
  }

  /** Detects the width of the samples unless {@code bits} gives it. */
  public static FileRecording open(Path path, @Nullable Integer bits) throws IOException {
    return OpenFiles.by(
        files -> {
          BinaryFile file = files.add(BinaryFile.open(path));
          return new StoredRecording(
              file.name(), read(file, Siblings.extension(path), bits), files);
        });
  }

  private static StoredRecording.Content read(
      BinaryFile file, String extension, @Nullable Integer bits) throws IOException {
    BadInput.require(
        !extension.equals("eeg") && !extension.equals("avg"),
        "%s is an epoched or averaged Neuroscan file, which cannot be read. Name the continuous .cnt file.",
        file.name());
    CntHeader header = new CntHeader(file);
    file.require(file.size() > header.dataStart(), "it ends before its first sample");
    long lowBits = header.eventTableLowBits();
    CntEventTable table = CntEventTable.find(file, lowBits, header.dataStart());
    long dataEnd =
        lowBits > header.dataStart() && file.size() >> 32 == 0
            ? Math.min(lowBits, file.size())
            : file.size();
    long dataBytes = (table == null ? dataEnd : table.position()) - header.dataStart();
    NumberType type;
    if (bits == null) {
      type = CntWidth.of(file, header, table, dataBytes);
    } else {
      type = bits == 16 ? NumberType.INT16 : NumberType.INT32;
    }
    int frameBytes = header.channelCount() * type.bytes();
    Samples samples =
        layOut(
            new StoredNumbers(file, header.dataStart(), type, LITTLE_ENDIAN),
            header,
            dataBytes / frameBytes);
    List<Warning> warnings = new ArrayList<>();
    long declared = header.declaredSamples();
    if (declared > 0 && declared < samples.count()) {
      warnings.add(
          Warning.of(
              "FILE_LENGTH",
              "%s has room for %,d samples, but only the %,d that its header declares are read.",
              file.name(),
              samples.count(),
              declared));
      samples = samples.limitedTo(declared);
    }
    Marks marks = new Marks(file.name());
    if (table == null) {
      warnings.add(
          Warning.of(
              "DAMAGED_EVENTS",
              "The event table at the end of %s is missing, so there are no triggers. The file may not have been closed or copied properly.",
              file.name()));
    } else {
      table.addTo(marks, header.dataStart(), frameBytes);
    }
    return new StoredRecording.Content(
        "Neuroscan CNT", Montage.of(header.channels(type), true), samples, marks, warnings);
  }

  /**
   * Some multiplexed files claim to hold blocks of each channel. The right layout gives the
   * smoother signal.
   */
  private static Samples layOut(StoredNumbers numbers, CntHeader header, long count)
      throws IOException {
    int channels = header.channelCount();
    Samples multiplexed = new Samples(numbers, channels, 1, count);
    long run = header.declaredRunBytes() / numbers.type().bytes();
    if (run < 2 || run > count) {
      return multiplexed;
    }
    Samples blocked = new Samples(numbers, channels, run, count - count % run);
    int length = (int) Math.min(blocked.count(), COMPARED_VALUES / channels);
    long first = (blocked.count() - length) / 2;
    return roughness(blocked, first, length) < roughness(multiplexed, first, length)
        ? blocked
        : multiplexed;
  }

  private static double roughness(Samples samples, long first, int length) throws IOException {
    double sum = 0;
    for (double[] channel :
        samples.read(IntStream.range(0, samples.channels()).toArray(), first, length)) {
      for (int i = 1; i < length; i++) {
        sum += Math.abs(channel[i] - channel[i - 1]);
      }
    }
    return sum;
  }
}
