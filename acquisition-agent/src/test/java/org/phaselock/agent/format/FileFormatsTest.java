package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phaselock.agent.cli.Run;

class FileFormatsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyLayoutGivesBackTheSamplesAndTriggers(Layout layout) throws IOException {
    Eeg eeg = Eeg.seconds(20);

    Reading reading = Reading.of(layout.write(folder, eeg));

    assertThat(reading.labels()).isEqualTo(Eeg.LABELS);
    assertThat(reading.channels())
        .allMatch(channel -> channel.voltage() && channel.sampleRateHz() == Eeg.RATE_HZ);
    for (int channel = 0; channel < 3; channel++) {
      assertThat(reading.microvolts()[channel])
          .containsExactly(eeg.microvolts()[channel], within(1e-4));
    }
    assertThat(reading.triggers()).isEqualTo(eeg.triggers());
    assertThat(reading.breaks()).isEmpty();
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"BDF", "EDF_PLUS", "BRAINVISION", "CNT_32", "EEGLAB"})
  void contentDecidesAndNotTheExtension(Layout layout) throws IOException {
    Eeg eeg = Eeg.seconds(2);

    Path renamed = Files.move(layout.write(folder, eeg), folder.resolve("a.csv"));

    assertThat(Reading.of(renamed).triggers()).isEqualTo(eeg.triggers());
  }

  @ParameterizedTest
  @EnumSource(names = {"BRAINVISION", "BRAINVISION_TEXT", "CURRY", "EEGLAB_FDT", "EEGLAB_DAT"})
  void anyFileOfARecordingOpensIt(Layout layout) throws IOException {
    Eeg eeg = Eeg.seconds(2);
    layout.write(folder, eeg);

    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        assertThat(Reading.of(file).triggers()).as("%s", file).isEqualTo(eeg.triggers());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"BRAINVISION, a.eeg", "CURRY, a.cdt.dpa", "EEGLAB_FDT, a.fdt"})
  void aMissingPartIsNamed(Layout layout, String part) throws IOException {
    Path file = layout.write(folder, Eeg.seconds(1));
    Files.delete(folder.resolve(part));

    assertThat(Run.of("inspect", file).refusal()).contains("needs the file " + part);
  }

  @ParameterizedTest
  @CsvSource({
    "GDF 2.20, GDF",
    "XDF:, XDF",
    "version https://git-lfs.github.com/spec/v1, Git placeholder",
    "Dear colleague, nor a table of numbers",
    "'', is empty"
  })
  void otherFilesAreRefusedByName(String content, String expected) throws IOException {
    assertThat(Run.of("inspect", Files.writeString(folder.resolve("a.bdf"), content)).refusal())
        .contains("a.bdf", expected);
  }

  @Test
  void aFolderOrNoFileIsBadInput() {
    assertThat(Run.of("inspect", folder).refusal()).contains("is a folder");
    assertThat(Run.of("inspect", folder.resolve("none.bdf")).refusal())
        .contains("none.bdf does not exist");
  }

  @ParameterizedTest
  @CsvSource({
    "NumberOfChannels=3, NumberOfChannels=4097, '1 to 4,096'",
    "SamplingInterval=2000, SamplingInterval=4, at most 200000 Hz"
  })
  void limitsAreStated(String line, String excessive, String limit) throws IOException {
    Path header = Writers.brainVision(folder, Eeg.seconds(1));
    Writers.replace(header, line, excessive);

    assertThat(Run.of("inspect", header).refusal()).contains(limit);
  }
}
