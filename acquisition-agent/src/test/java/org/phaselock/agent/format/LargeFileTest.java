package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.agent.cli.Main;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.recording.Event;
import org.phaselock.agent.format.recording.FileRecording;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.sweep.Trigger;
import tools.jackson.databind.JsonNode;

/** The files are sparse: only their ends are written, and the rest reads as zeros. */
class LargeFileTest {
  private static final long FIVE_GIGABYTES = 5L << 30;

  @TempDir Path folder;

  private Path sparse(String name, byte[] start, long position, byte[] end) throws IOException {
    Path file = folder.resolve(name);
    try (SeekableByteChannel channel =
        Files.newByteChannel(
            file,
            StandardOpenOption.CREATE_NEW,
            StandardOpenOption.WRITE,
            StandardOpenOption.SPARSE)) {
      channel.write(ByteBuffer.wrap(start));
      channel.position(position).write(ByteBuffer.wrap(end));
    }
    return file;
  }

  @Test
  void aRecordingOfFiveGigabytesIsReadInAHeapOf256Megabytes() throws Exception {
    Eeg eeg = Eeg.seconds(1);
    EdfWriter writer = EdfWriter.bdf();

    IntStream.range(0, 128)
        .forEach(channel -> writer.signal("A" + channel, "uV", "1000", eeg.microvolts()[0]));
    byte[] last = writer.signal("Status", "", "1000", eeg.triggerChannel(0)).record(0);
    long records = FIVE_GIGABYTES / last.length + 1;
    byte[] header = writer.header(records);
    Path file = sparse("a.bdf", header, header.length + (records - 1) * last.length, last);

    JsonNode found = inSmallHeap("inspect", file.toString(), "--json").json().get(0);

    assertThat(found.get("sampleCount").asLong()).isEqualTo(records * Eeg.RATE_HZ);
    assertThat(found.at("/firstEvents/0/sample").asLong())
        .isEqualTo((records - 1) * Eeg.RATE_HZ + 50);
    assertThat(found.at("/probe/rmsMicrovolts").asDouble())
        .isCloseTo(
            Vectors.rms(eeg.microvolts()[0]) / Math.sqrt((double) records), withinPercentage(1e-6));
  }

  @Test
  void aLargeCntFileCountsItsEventsInSamples() throws IOException {
    long samples = FIVE_GIGABYTES / 12;
    CntWriter writer =
        new CntWriter(
            new Eeg(new double[3][0], List.of(new Trigger(samples - 9, "7"))),
            NumberType.INT32,
            3,
            1);
    long table = CntWriter.DATA_START + samples * writer.frameBytes();
    Path file = sparse("a.cnt", writer.header(table), table, writer.table());

    try (FileRecording recording =
        (FileRecording) FileFormats.open(file, new FileOptions(32, Following.NEVER))) {
      assertThat(recording.sampleCount(0)).isEqualTo(samples);
      assertThat(recording.events(0).first()).containsExactly(Event.at(samples - 9, "7"));
    }
  }

  private Run inSmallHeap(String... arguments) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    command.addAll(List.of(arguments));
    Path out = folder.resolve("out");
    Path err = folder.resolve("err");
    Process process =
        new ProcessBuilder(command)
            .redirectOutput(out.toFile())
            .redirectError(err.toFile())
            .start();
    try {
      assertThat(process.waitFor(10, TimeUnit.MINUTES)).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
