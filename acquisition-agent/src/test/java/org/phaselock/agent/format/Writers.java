package org.phaselock.agent.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.sweep.Trigger;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Array;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sink;
import us.hebi.matlab.mat.types.Sinks;
import us.hebi.matlab.mat.types.Struct;

/** Writes generated data in the formats that need little to be chosen. */
final class Writers {
  private Writers() {}

  static void replace(Path file, String old, String text) throws IOException {
    assertThat(Files.readString(file)).contains(old);
    Files.writeString(file, Files.readString(file).replace(old, text));
  }

  /** Multiplexed 16-bit data in a.vhdr, a.vmrk and a.eeg. */
  static Path brainVision(Path folder, Eeg eeg) throws IOException {
    Files.write(folder.resolve("a.eeg"), Eeg.bytes(eeg.inRuns(1), NumberType.INT16, LITTLE_ENDIAN));
    Files.writeString(
        folder.resolve("a.vmrk"),
        "[Marker Infos]\r\nMk1=New Segment,,1,1,0\r\n"
            + eeg.triggers().stream().map(Writers::marker).collect(Collectors.joining()));
    return Files.writeString(
        folder.resolve("a.vhdr"),
        """
        Brain Vision Data Exchange Header File Version 1.0
        [Common Infos]
        DataFile=a.eeg
        MarkerFile=$b.vmrk
        DataFormat=BINARY
        DataOrientation=MULTIPLEXED
        NumberOfChannels=3
        SamplingInterval=2000
        [Binary Infos]
        BinaryFormat=INT_16
        [Channel Infos]
        Ch1=Cz,,1,\u00B5V
        Ch2=Fz,,0.001,mV
        Ch3=M1
        [Coordinates]
        Ch1=1,0,0
        """);
  }

  static String marker(Trigger trigger) {
    return "Mk"
        + trigger.sample()
        + "=Stimulus,"
        + trigger.code()
        + ","
        + (trigger.sample() + 1)
        + ",1,0\r\n";
  }

  /** Numbers with a decimal comma, {@code perLine} in a line. */
  static String text(double[] values, int perLine, String linePrefix) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < values.length; i++) {
      text.append(i % perLine == 0 ? linePrefix : "")
          .append((int) values[i])
          .append(",0")
          .append((i + 1) % perLine == 0 ? "\r\n" : "\t");
    }
    return text.toString();
  }

  /** Curry 8 with a Trigger channel, as a.cdt and two side files of the given extensions. */
  static Path curry(Path folder, Eeg eeg, String parameters, String events) throws IOException {
    Files.writeString(
        folder.resolve("a.cdt." + parameters),
        """
        DATA_PARAMETERS START
           FileHistory   = NumChannels = 9
           DataFormat    = 6
           NumSamples    = %d
           NumTrials     = 1
           NumChannels   = 4
           SampleFreqHz  = 0
           SampleTimeUsec = 2000
        DATA_PARAMETERS END
        DEVICE_PARAMETERS START
           DataUnit = uV
           NumChanThisGroup = 3
        DEVICE_PARAMETERS END
        DEVICE_PARAMETERS_OTHERS START
           NumChanThisGroup = 1
        DEVICE_PARAMETERS_OTHERS END
        LABELS START_LIST # Do not edit!
        Cz
        Fz
        M1
        LABELS END_LIST
        LABELS_OTHERS START_LIST
        Trigger
        LABELS_OTHERS END_LIST
        """
            .formatted(eeg.length()));
    Files.writeString(
        folder.resolve("a.cdt." + events),
        eeg.triggers().stream()
            .map(each -> each.sample() + "\t0\t" + each.code() + "\t-1\t0\t0\n")
            .collect(Collectors.joining("", "NUMBER_LIST START_LIST\n", "NUMBER_LIST END_LIST\n")));
    double[][] stored = Arrays.copyOf(eeg.microvolts(), 4);
    stored[3] = eeg.triggerChannel(0);
    return Files.write(
        folder.resolve("a.cdt"),
        Eeg.bytes(new Eeg(stored, List.of()).inRuns(1), NumberType.FLOAT32, LITTLE_ENDIAN));
  }

  /** A continuous EEGLAB dataset with its data inside. */
  static Struct eeglab(Eeg eeg) {
    Struct channels = Mat5.newStruct(1, 3);
    IntStream.range(0, 3)
        .forEach(i -> channels.set("labels", i, Mat5.newString(Eeg.LABELS.get(i))));
    Struct events = Mat5.newStruct(1, eeg.triggers().size());
    for (int i = 0; i < eeg.triggers().size(); i++) {
      Trigger trigger = eeg.triggers().get(i);
      events.set("type", i, Mat5.newScalar(Integer.parseInt(trigger.code())));
      events.set("latency", i, Mat5.newScalar((double) trigger.sample() + 1));
    }
    return Mat5.newStruct()
        .set("nbchan", Mat5.newScalar(3))
        .set("pnts", Mat5.newScalar(eeg.length()))
        .set("trials", Mat5.newScalar(1))
        .set("srate", Mat5.newScalar(Eeg.RATE_HZ))
        .set("data", matrix(eeg.microvolts()))
        .set("chanlocs", channels)
        .set("event", events);
  }

  static Matrix matrix(double[][] rows) {
    Matrix matrix = Mat5.newMatrix(rows.length, rows[0].length);
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < rows[0].length; column++) {
        matrix.setDouble(row, column, rows[row][column]);
      }
    }
    return matrix;
  }

  static Path mat(Path file, boolean compressed, Map<String, Array> variables) throws IOException {
    try (Sink sink = Sinks.newStreamingFile(file.toFile())) {
      var content = Mat5.newMatFile();
      new TreeMap<>(variables).forEach(content::addArray);
      Mat5.newWriter(sink).setDeflateLevel(compressed ? 1 : 0).writeMat(content);
    }
    return file;
  }

  static Path npy(Path file, String type, boolean fortranOrder, String shape, byte[] values)
      throws IOException {
    String header =
        "{'descr': '%s', 'fortran_order': %s, 'shape': (%s), }\n"
            .formatted(type, fortranOrder ? "True" : "False", shape);
    Files.writeString(
        file, "\u0093NUMPY\u0001\0" + (char) header.length() + "\0" + header, ISO_8859_1);
    return Files.write(file, values, StandardOpenOption.APPEND);
  }
}
