package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.agent.cli.Main;

class ReportFilesTest {
  private static final String STRONG = "simulate:response=2,sweeps=120";

  @TempDir Path folder;
  private final StringWriter errors = new StringWriter();

  private int analyze(Path report, String... sources) {
    return Main.commands()
        .setOut(new PrintWriter(new StringWriter()))
        .setErr(new PrintWriter(errors, true))
        .execute(
            Stream.concat(
                    Stream.of(
                        "analyze", "--protocol", "i-rising-250", "--report", report.toString()),
                    Stream.of(sources))
                .toArray(String[]::new));
  }

  @Test
  void writesTheClinicsReportWithNoServer() throws IOException {
    Path pdf = folder.resolve("new/report.pdf");

    assertThat(analyze(pdf, STRONG)).isZero();

    try (PDDocument document = Loader.loadPDF(pdf.toFile())) {
      assertThat(new PDFTextStripper().getText(document))
          .contains("SIMULATED · UNREVIEWED", "✓ Present", "i-rising-250");
    }
  }

  @Test
  void aFolderGetsOneReportForEachSource() {
    assertThat(analyze(folder, STRONG, "simulate:sweeps=5")).isZero();

    assertThat(folder.toFile().list())
        .containsExactlyInAnyOrder("simulate_response=2_sweeps=120.pdf", "simulate_sweeps=5.pdf");
  }

  @Test
  void neitherARecordingNorAnotherReportIsOverwritten() throws IOException {
    Path recording = Files.writeString(folder.resolve("a.bdf"), "samples");

    assertThat(analyze(recording, STRONG)).isEqualTo(2);
    assertThat(analyze(folder.resolve("one.pdf"), "a.bdf", "b.bdf")).isEqualTo(2);
    assertThat(analyze(folder, "left/a.bdf", "right/a.bdf")).isEqualTo(2);

    assertThat(errors.toString())
        .contains("a.bdf is no folder", "can hold one report", "would have the same name");
    assertThat(recording).hasContent("samples");
  }
}
