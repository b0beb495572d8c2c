package org.phaselock.report.clinic;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.Tracking;

class ClinicReportTest {
  private static final Instant NOON = Instant.parse("2026-01-05T12:00:00Z");
  private static final String HASH = "0123456789abcdef".repeat(4);
  private static final SessionPlan PLAN = Sessions.start(300, "20 dB", "40 dB").plan();

  private static ReportedCondition condition(int index, int sweeps, double responseMicrovolts) {
    ConditionPlan plan = PLAN.conditions().get(index);
    var analysis = new ConditionAnalysis(plan, true);
    PitchAnalysis pitch = PitchAnalysis.of(plan).orElseThrow();
    List<TracePoint> trace = new ArrayList<>();
    for (int number = 1; number <= sweeps; number++) {
      analysis.accept(Sessions.sweep(index, number, responseMicrovolts));
      pitch.accept(analysis.accepted(), analysis.average());
      trace.add(analysis.tracePoint());
    }
    analysis.end(Ending.SOURCE_ENDED);
    return new ReportedCondition(
        plan,
        analysis.result(),
        new Tracking(pitch.pitch(), pitch.trend(), null),
        analysis.waveform(),
        trace,
        List.of("A second opinion."));
  }

  private static Origin stored(String subject, List<Origin.Entry> reviews, String... notes) {
    SessionDetails details =
        Sessions.start(subject, PLAN.conditions().get(0).condition().stopRule(), "any").details();
    return new Origin.Stored(
        "session-1",
        "north",
        details,
        SessionState.FINISHED,
        HASH,
        reviews.isEmpty() ? Origin.Standing.UNREVIEWED : Origin.Standing.ACCEPTED,
        reviews,
        Stream.of(notes).map(note -> new Origin.Entry("clinician-1", NOON, note)).toList());
  }

  private static List<String> pages(Origin origin, int sweeps) throws IOException {
    return pages(origin, PLAN, sweeps);
  }

  private static List<String> pages(Origin origin, SessionPlan plan, int sweeps)
      throws IOException {
    var pdf = new ByteArrayOutputStream();
    ClinicReport.write(
        new ReportedSession(
            origin, plan, List.of(condition(0, sweeps, 0), condition(1, sweeps, 1))),
        Clock.fixed(NOON, ZoneId.of("Asia/Kolkata")),
        pdf);
    try (PDDocument document = Loader.loadPDF(pdf.toByteArray())) {
      var stripper = new PDFTextStripper();
      stripper.setLineSeparator("\n");
      stripper.setPageEnd("\f");
      return List.of(stripper.getText(document).split("\f"));
    }
  }

  @Test
  void statesVerdictsThresholdProtocolAndHash() throws IOException {
    assertThat(String.join("", pages(stored("s-1", List.of()), 120)))
        .contains(
            "20 dB ? Inconclusive 116 4", "40 dB ✓ Present 116 4", "The threshold is 40 dB", HASH)
        .contains(
            "2026-01-05 14:30 GMT+5:30",
            "FFR, F0 120 to 150 Hz, 2 harmonics",
            "This EEG was simulated")
        .contains(
            "Frequency (Hz)", "Time after onset (ms)", "Tracking Accuracy", "A second opinion.");
  }

  @Test
  void everyPageIsMarkedUnreviewedUntilAReview() throws IOException {
    var review = new Origin.Entry("reviewer-1", NOON, "Agrees.");

    assertThat(pages(stored("s-1", List.of()), 30))
        .hasSizeGreaterThan(1)
        .allMatch(page -> page.contains("UNREVIEWED"));
    assertThat(pages(stored("s-1", List.of(review)), 30))
        .noneMatch(page -> page.contains("UNREVIEWED"))
        .anyMatch(page -> page.contains("reviewer-1"));
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2})
  void aSessionWithHardlyAnySweepsStillHasAReport(int sweeps) throws IOException {
    assertThat(pages(new Origin.Analysed("a.bdf", false, null, HASH, "Phaselock 1"), sweeps).get(0))
        .contains("a.bdf", "UNREVIEWED", "20 dB ? Inconclusive " + sweeps)
        .doesNotContain("SIMULATED");
  }

  @Test
  void usersTextStaysTextInAnyScript() throws IOException {
    String[] notes = {
      "<b>=1+1</b> (\\) %s",
      "Nguyễn Łódź office",
      "Ωμέγα Иванов",
      "王小明 人 さくら",
      "김민준",
      "प्रिया",
      "สมชาย",
      "שלום",
      "محمد",
      "👶"
    };

    assertThat(String.join("", pages(stored("Zoë 李", List.of(), notes), 0)))
        .contains("Subject Zoë 李")
        .contains(notes);
  }

  @Test
  void aLongNoteRunsOverPagesAndLosesNothing() throws IOException {
    String text =
        String.join(
            "",
            pages(
                stored(
                    "W".repeat(100), List.of(), "§".repeat(3000) + "\n".repeat(90) + "last\tline"),
                0));

    assertThat(text.chars().filter(c -> c == '§')).hasSize(3000);
    assertThat(text).contains("last line");
  }

  @ParameterizedTest
  @CsvSource({
    "70, FILE_LENGTH, 70 to 900 Hz",
    "70, BAND_ABOVE_NYQUIST, above 70 Hz",
    "0, BAND_ABOVE_NYQUIST, none",
    "70, NOT_FILTERED, none"
  })
  void statesOnlyTheFilterThatWasApplied(double lowHz, String warning, String filter)
      throws IOException {
    Condition plain = PLAN.conditions().get(0).condition();
    var band = new Band(lowHz, 900, Band.Filter.FIR, 4);
    var preparation =
        new Preparation(List.of(), List.of(), band, null, plain.preparation().epoch(), null);
    var filtered =
        new Condition(
            plain.name(),
            plain.placement(),
            plain.triggers(),
            preparation,
            plain.measurement(),
            plain.stopRule());
    var plan =
        new SessionPlan(
            "filtered",
            List.of(new ConditionPlan(filtered, 2000, List.of(new Warning(warning, "")))));

    assertThat(String.join("", pages(stored("s-1", List.of()), plan, 0)))
        .contains("Filter " + filter);
  }
}
