package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.agent.analyze.Reports;
import org.phaselock.agent.cli.Run;
import tools.jackson.databind.JsonNode;

/** What the results and the report of analyze say about the files that they came from. */
class ReportedFilesTest {
  private final Eeg eeg = Eeg.seconds(4);

  @TempDir Path recording;
  @TempDir Path folder;

  @BeforeEach
  void writeTheProtocol() throws IOException {
    Files.writeString(
        folder.resolve("p.yaml"),
        """
        name: test
        kind: ffr
        epochMs: [0, 200]
        windowMs: [20, 180]
        f0Hz: 100
        maxSweeps: 100
        conditions: [{name: a, positive: 1, negative: 2}]
        """);
  }

  private JsonNode analyze(Path file) {
    return Run.of(
            "analyze",
            file,
            "--json",
            "--protocol",
            folder.resolve("p.yaml"),
            "--report",
            folder.resolve("a.pdf"))
        .json()
        .get(0);
  }

  @ParameterizedTest
  @CsvSource({"BRAINVISION, 3", "CURRY, 3", "EEGLAB_FDT, 2"})
  void eachFileOfARecordingIsHashed(Layout layout, int count) throws IOException {
    analyze(layout.write(recording, eeg));

    String report = Reports.text(folder.resolve("a.pdf"));
    File[] files = recording.toFile().listFiles();
    assertThat(files).hasSize(count);
    for (File file : files) {
      assertThat(report).containsOnlyOnce(Reports.sha256(file.toPath()) + " of " + file.getName());
    }
    assertThat(report).doesNotContain("SIMULATED");
  }

  @Test
  void aLooseCmsAndALowBatteryStandAmongTheWarnings() throws IOException {
    Path file =
        EdfWriter.bdf()
            .with(eeg)
            .signal("Status", "Boolean", "1000", eeg.triggerChannel(0xC00000))
            .write(recording);

    assertThat(analyze(file).get("warnings").findValuesAsString("code"))
        .containsOnlyOnce("CMS_OUT_OF_RANGE", "BATTERY_LOW");
    assertThat(Reports.text(folder.resolve("a.pdf")))
        .contains("CMS was out of range", "battery was low");
  }
}
