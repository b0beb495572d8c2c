package org.phaselock.agent.format.brainvision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Montage;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.Settings;
import org.phaselock.agent.format.text.TextFiles;

/** The settings of a {@code .vhdr} file. */
final class BrainVisionHeader {
  private final String name;
  private final Map<String, Settings> sections = new HashMap<>();

  BrainVisionHeader(Path path) throws IOException {
    name = BinaryFile.nameOf(path);
    Settings section = new Settings(name);
    for (String raw : TextFiles.read(path, RecordingLimits.HEADER_BYTES).lines().toList()) {
      String line = raw.strip();
      if (line.startsWith("[") && line.endsWith("]")) {
        section = section(line.substring(1, line.length() - 1));
      } else if (!line.startsWith(";")) {
        section.add(line);
      }
    }
  }

  /** A comma within a field is written as an escape. */
  static String unescape(String field) {
    return field.replace("\\1", ",").replace('\u0001', ',').strip();
  }

  Settings common() {
    return section("Common Infos");
  }

  Settings section(String title) {
    return sections.computeIfAbsent(Settings.plain(title), absent -> new Settings(name));
  }

  boolean binary() {
    return switch (common().word("DataFormat", "ASCII")) {
      case "BINARY" -> true;
      case "ASCII" -> false;
      default -> throw common().unsupported("DataFormat", "Export it as binary data.");
    };
  }

  boolean multiplexed() {
    return switch (common().word("DataOrientation", "MULTIPLEXED")) {
      case "MULTIPLEXED" -> true;
      case "VECTORIZED" -> false;
      default -> throw common().unsupported("DataOrientation", "Export it as multiplexed data.");
    };
  }

  NumberType binaryType() {
    Settings binary = section("Binary Infos");
    for (String padding : List.of("ChannelOffset", "SegmentHeaderSize", "TrailerSize")) {
      if (binary.whole(padding, 0) != 0) {
        throw binary.unsupported(padding, "Export it again from BrainVision Analyzer.");
      }
    }
    return switch (binary.word("BinaryFormat", "INT_16")) {
      case "INT_16" -> NumberType.INT16;
      case "UINT_16" -> NumberType.UINT16;
      case "INT_32" -> NumberType.INT32;
      case "IEEE_FLOAT_32" -> NumberType.FLOAT32;
      case "IEEE_FLOAT_64" -> NumberType.FLOAT64;
      default -> throw binary.unsupported("BinaryFormat", "Export it as IEEE_FLOAT_32.");
    };
  }

  List<Calibration> channels() {
    if (!common().word("DataType", "TIMEDOMAIN").equals("TIMEDOMAIN")) {
      throw common().unsupported("DataType", "Export the signal over time.");
    }
    int count = RecordingLimits.channels(name, common().number("NumberOfChannels"));
    double rateHz = RecordingLimits.rate(name, 1e6 / common().number("SamplingInterval"));
    return IntStream.range(0, count).mapToObj(position -> channel(position, rateHz)).toList();
  }

  private Calibration channel(int position, double rateHz) {
    String key = "Ch" + (position + 1);
    String line = section("Channel Infos").text(key);
    if (line.isEmpty()) {
      throw BinaryFile.damaged(name, "it does not describe channel %d", position + 1);
    }
    String[] fields = (line + ",,,").split(",", -1);
    double resolution =
        fields[2].isBlank() ? 1 : Numbers.required(name, "the resolution of " + key, fields[2]);
    Calibration calibration =
        Calibration.of(
            Montage.label(unescape(fields[0]), position),
            rateHz,
            fields[3].isBlank() ? "uV" : fields[3].strip(),
            resolution,
            0);
    return binary() ? calibration.storedAs(binaryType()) : calibration;
  }
}
