package org.phaselock.api.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.Client;
import org.phaselock.api.Tampering;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.Sessions;

class ExportTest {
  private static final String SUBJECT = "=Zoë <b>\"李\",";

  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final Client clinician = api.as(Role.CLINICIAN, site);
  private final TestSession session = api.finishedSession(site, SUBJECT);

  private List<NamedCsvRecord> table(String path) {
    Client.Answer answer = clinician.get(path);
    assertThat(answer.header("Content-Type")).as(answer.text()).isEqualTo("text/csv;charset=UTF-8");
    return CsvReader.builder().ofNamedCsvRecord(answer.text()).stream().toList();
  }

  private String report() throws IOException {
    try (PDDocument document =
        Loader.loadPDF(clinician.get(session.path() + "/report.pdf?zone=Asia/Tokyo").bytes())) {
      return new PDFTextStripper().getText(document);
    }
  }

  @Test
  void aReportIsUnreviewedUntilItsReviewAndThenNamesTheReviewer() throws IOException {
    String hash = clinician.get(session.path()).expect(200).path("recordHash").asString();
    assertThat(report())
        .contains("UNREVIEWED", hash, SUBJECT, "loud ✓ Present", "2026-01-05 18:00 GMT+9");

    clinician.post(session.path() + "/notes", Map.of("text", "Спал <i>quietly</i>")).expect(201);
    clinician
        .post(session.path() + "/reviews", TestSession.rejection("loud", Verdict.ABSENT))
        .expect(201);

    assertThat(report())
        .contains(
            "REVIEWED AND REJECTED", "clinician", "Reads loud as ABSENT.", "Спал <i>quietly</i>")
        .doesNotContain("UNREVIEWED");
  }

  @Test
  void sessionsAreOneRowForEachConditionOfTheCallersSites() {
    api.finishedSession(api.newSite(), "elsewhere");

    List<NamedCsvRecord> rows = table("/sessions.csv");

    assertThat(rows)
        .extracting(row -> row.getField("subject"))
        .containsExactly("'" + SUBJECT, "'" + SUBJECT);
    assertThat(rows)
        .extracting(row -> row.getField("verdict"))
        .containsExactly("INCONCLUSIVE", "PRESENT");
    assertThat(Double.valueOf(rows.get(0).getField("hotellingT2")))
        .isEqualTo(session.reports().get(0).result().statistics().hotelling().t2());
    assertThat(table("/sessions.csv?verdict=ABSENT")).isEmpty();
  }

  @Test
  void tracesHoldEveryAcceptedSweep() {
    assertThat(table(session.path() + "/traces.csv"))
        .hasSize(session.reports().stream().mapToInt(report -> report.result().accepted()).sum());
  }

  @Test
  void everyExportIsAuditedWithoutItsSubject() {
    for (String file : List.of("/report.pdf", "/traces.csv", "/bids.zip")) {
      assertThat(clinician.get(session.path() + file).header("Content-Disposition"))
          .startsWith("attachment")
          .contains(session.id());
    }
    table("/sessions.csv?q=Zo&site=" + site);

    assertThat(api.admin().list("/audit?action=EXPORTED&session=" + session.id(), "detail"))
        .containsExactly("bids.zip", "traces.csv", "report.pdf");
    assertThat(api.admin().list("/audit?action=EXPORTED", "detail"))
        .contains("sessions.csv, site " + site + ", by subject");
  }

  @Test
  void aDownloadThatFailsHalfwayNeverLooksWhole() {
    new Tampering(api.database())
        .during(
            "trace_chunks",
            "condition = 1 and site = '" + site + "'",
            "data = 'x'",
            () ->
                assertThatThrownBy(() -> clinician.get(session.path() + "/traces.csv"))
                    .isInstanceOf(UncheckedIOException.class));
  }

  @Test
  void badRequestsAreProblemsAndNotFiles() {
    TestSession empty = new TestSession(site, Sessions.start(10, "quiet")).deliver();

    assertThat(clinician.get("/sessions.csv?from=yesterday").problem(400)).contains("`from`");
    assertThat(clinician.get(session.path() + "/report.pdf?zone=Mars").problem(400))
        .contains("`zone`");
    assertThat(clinician.get(empty.path() + "/bids.zip").problem(409)).contains("no sweeps");
    assertThat(clinician.get(empty.path() + "/report.pdf").status()).isEqualTo(200);
  }
}
