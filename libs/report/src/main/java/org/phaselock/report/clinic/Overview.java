package org.phaselock.report.clinic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.session.Summaries;
import org.phaselock.report.pdf.Ink;
import org.phaselock.report.pdf.Pages;
import org.phaselock.report.pdf.Span;
import org.phaselock.report.pdf.Style;

/** The verdicts of all conditions, and what they say together. */
final class Overview {
  private static final float[] VERDICTS = {0.28f, 0.18f, 0.12f, 0.12f, 0.15f, 0.15f};
  private static final int BANDS_ACROSS = 5;

  private Overview() {}

  static void write(ReportedSession session, Pages pages) throws IOException {
    SessionSummary summary = Summaries.of(session.plan(), session.results());
    pages.heading(Style.HEADING.of("Result"), 40);
    for (SessionSummary.Threshold threshold : summary.thresholds()) {
      pages.paragraph(
          Style.STRONG.of(
              (threshold.series() == null ? "" : threshold.series() + ": ")
                  + threshold.explanation()));
    }
    verdicts(session.results(), pages);
    warnings(session.results(), pages);
    bands(summary.bands(), pages);
    for (SessionSummary.Threshold threshold : summary.thresholds()) {
      List<ReportedCondition> levels =
          session.conditions().stream()
              .filter(
                  c ->
                      c.plan().condition().placement().level() != null
                          && Objects.equals(
                              c.plan().condition().placement().series(), threshold.series()))
              .toList();
      if (levels.size() > 1) {
        pages.charts(
            Math.min(600, 60 + 32 * levels.size()), List.of(Plots.stack(threshold, levels)));
      }
    }
  }

  private static void verdicts(List<ConditionResult> results, Pages pages) throws IOException {
    pages.row(
        VERDICTS,
        Stream.of("Condition", "Response", "Accepted", "Rejected", "Time", "Residual noise")
            .map(Style.LABEL::of)
            .toList());
    for (ConditionResult result : results) {
      pages.row(
          VERDICTS,
          List.of(
              Style.BODY.of(result.condition()),
              Words.verdict(result.verdict()),
              Style.BODY.of(Words.count(result.accepted())),
              Style.BODY.of(Words.count(result.rejected())),
              Style.BODY.of(Words.duration(result.timing().elapsedSeconds())),
              Style.BODY.of(Words.number(result.statistics().residualNoiseMicrovolts(), "µV"))));
    }
  }

  private static void warnings(List<ConditionResult> results, Pages pages) throws IOException {
    Map<String, List<String>> conditionsByMessage = new LinkedHashMap<>();
    for (ConditionResult result : results) {
      result
          .warnings()
          .forEach(
              w ->
                  conditionsByMessage
                      .computeIfAbsent(w.message(), m -> new ArrayList<>())
                      .add(result.condition()));
    }
    if (!conditionsByMessage.isEmpty()) {
      pages.heading(Style.HEADING.in(Ink.AMBER).of("⚠ Warnings"), 30);
    }
    for (var warning : conditionsByMessage.entrySet()) {
      boolean all = warning.getValue().size() == results.size();
      pages.paragraph(
          Style.BODY.of(
              (all ? "" : String.join(", ", warning.getValue()) + ": ") + warning.getKey()));
    }
  }

  private static void bands(List<SessionSummary.BandCell> cells, Pages pages) throws IOException {
    List<String> bands = cells.stream().map(SessionSummary.BandCell::band).distinct().toList();
    float[] shares = new float[1 + BANDS_ACROSS];
    Arrays.fill(shares, 0.9f / BANDS_ACROSS);
    shares[0] = 0.1f;
    for (int first = 0; first < bands.size(); first += BANDS_ACROSS) {
      List<String> shown = bands.subList(first, Math.min(bands.size(), first + BANDS_ACROSS));
      pages.heading(Style.HEADING.of("Vowels by band"), 60);
      pages.row(
          shares, Stream.concat(Stream.of("Vowel"), shown.stream()).map(Style.LABEL::of).toList());
      for (String vowel : cells.stream().map(SessionSummary.BandCell::vowel).distinct().toList()) {
        pages.row(
            shares,
            Stream.concat(
                    Stream.of(Style.BODY.of(vowel)),
                    shown.stream().map(band -> cell(cells, vowel, band)))
                .toList());
      }
    }
  }

  private static Span cell(List<SessionSummary.BandCell> cells, String vowel, String band) {
    return cells.stream()
        .filter(cell -> cell.vowel().equals(vowel) && cell.band().equals(band))
        .findFirst()
        .map(cell -> Words.verdict(cell.verdict()))
        .orElse(Style.LABEL.of(Words.NONE));
  }
}
