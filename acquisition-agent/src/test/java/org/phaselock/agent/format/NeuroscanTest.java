package org.phaselock.agent.format;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Trigger;

/** Neuroscan's two formats: CNT and Curry. */
class NeuroscanTest {
  @TempDir Path folder;
  private final Eeg eeg = Eeg.seconds(2);

  @Test
  void aCntFileWithoutCluesToItsWidthNeedsTheFlag() throws IOException {
    Path file =
        new CntWriter(new Eeg(new double[3][1000], List.of()), NumberType.INT32, 2, 1)
            .write(folder);

    assertThat(Run.of("inspect", file).refusal()).contains("--cnt-bits");
    assertThat(
            Run.of("inspect", file, "--json", "--cnt-bits", 32)
                .json()
                .get(0)
                .get("sampleCount")
                .asInt())
        .isEqualTo(1000);
    assertThat(
            Run.of("inspect", file, "--json", "--cnt-bits", 16)
                .json()
                .get(0)
                .get("sampleCount")
                .asInt())
        .isEqualTo(2000);
  }

  @Test
  void cluesThatContradictEachOtherDecideNothing() throws IOException {
    Path file = new CntWriter(eeg, NumberType.INT32, 2, 1).write(folder);
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      channel.write(ByteBuffer.allocate(4).order(LITTLE_ENDIAN).putInt(0, 2 * eeg.length()), 864);
    }

    assertThat(Run.of("inspect", file).refusal()).contains("--cnt-bits");
  }

  @Test
  void aCntFileThatWasCutKeepsItsSamples() throws IOException {
    Path file = new CntWriter(eeg, NumberType.INT32, 2, 1).write(folder);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), CntWriter.DATA_START + 12 * 700 + 5));

    Reading reading = Reading.of(file);

    assertThat(reading.microvolts()[1])
        .containsExactly(Arrays.copyOf(eeg.microvolts()[1], 700), within(1e-4));
    assertThat(reading.warningCodes()).containsExactly("DAMAGED_EVENTS");
  }

  @ParameterizedTest
  @CsvSource({"dpa, cef", "dpo, ceo", "dpa, ceo", "DPO, CEF"})
  void currysSideFilesAreFoundUnderEveryName(String parameters, String events) throws IOException {
    Reading reading = Reading.of(Writers.curry(folder, eeg, parameters, events));

    assertThat(reading.triggers()).isEqualTo(eeg.triggers());
    assertThat(reading.warnings()).isEmpty();
  }

  @Test
  void currysEventFileComesBeforeItsTriggerChannel() throws IOException {
    Path data = Writers.curry(folder, eeg, "dpa", "cef");
    Writers.replace(folder.resolve("a.cdt.cef"), "LIST\n50\t", "LIST\n60\t");

    assertThat(Reading.of(data).triggers())
        .hasSameSizeAs(eeg.triggers())
        .startsWith(new Trigger(60, "1"));
  }

  @Test
  void withoutAnEventFileCurrysTriggerChannelIsUsedAndThatIsSaid() throws IOException {
    Reading reading = Reading.of(Writers.curry(folder, eeg, "dpa", "lost"));

    assertThat(reading.triggers()).isEqualTo(eeg.triggers());
    assertThat(reading.warnings())
        .singleElement()
        .extracting(Warning::message)
        .asString()
        .contains("no event file", "Trigger channel");
  }
}
