package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.agent.cli.Run;

class ReportFilesTest {
  private static final String STRONG = "simulate:response=2,sweeps=120";

  @TempDir Path folder;

  private static Run analyze(Path report, String... sources) {
    return Run.of(
        Stream.concat(
                Stream.of("analyze", "--protocol", "i-rising-250", "--report", report),
                Stream.of(sources))
            .toArray());
  }

  @Test
  void writesTheClinicsReportWithNoServer() throws IOException {
    Path pdf = folder.resolve("new/report.pdf");

    assertThat(analyze(pdf, STRONG).status()).isZero();

    assertThat(Reports.text(pdf)).contains("SIMULATED · UNREVIEWED", "✓ Present", "i-rising-250");
  }

  @Test
  void aFileFromTheSimulatorIsStampedAndHashed() throws IOException {
    Path file = folder.resolve("a.bdf");
    Path pdf = folder.resolve("a.pdf");
    Run.of("simulate", file, "--protocol", "i-rising-250", "--with", "sweeps=5").output();

    analyze(pdf, file.toString()).output();

    assertThat(Reports.text(pdf))
        .contains("SIMULATED · UNREVIEWED", "SHA-256 " + Reports.sha256(file));
  }

  @Test
  void aFolderGetsOneReportForEachSource() {
    assertThat(analyze(folder, STRONG, "simulate:sweeps=5").status()).isZero();

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("simulate_response=2_sweeps=120.pdf", "simulate_sweeps=5.pdf");
  }

  @Test
  void neitherARecordingNorAnotherReportIsOverwritten() throws IOException {
    Path recording = Files.writeString(folder.resolve("a.bdf"), "samples");

    assertThat(analyze(recording, STRONG).refusal()).contains("a.bdf is no folder");
    assertThat(analyze(folder.resolve("one.pdf"), "a.bdf", "b.bdf").refusal())
        .contains("can hold one report");
    assertThat(analyze(folder, "left/a.bdf", "right/a.bdf").refusal())
        .contains("would have the same name");

    assertThat(recording).hasContent("samples");
  }
}
