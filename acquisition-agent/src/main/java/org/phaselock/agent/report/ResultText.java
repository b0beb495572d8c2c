package org.phaselock.agent.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.Tracking;

/** A session's results as text for people. */
final class ResultText {
  private static final String INDENT = "  ";

  private ResultText() {}

  static List<String> lines(List<ConditionReport> reports, SessionSummary summary) {
    List<String> lines = new ArrayList<>();
    for (ConditionReport report : reports) {
      ConditionResult result = report.result();
      lines.add("");
      lines.add(
          Text.format(
              "%s: %s (%,d accepted, %,d rejected)",
              result.condition(), word(result.verdict()), result.accepted(), result.rejected()));
      lines.add(INDENT + result.explanation());
      statistics(result.statistics()).ifPresent(line -> lines.add(INDENT + line));
      if (report.tracking() != null && result.verdict() != Verdict.ABSENT) {
        tracking(report.tracking()).forEach(line -> lines.add(INDENT + line));
      }
      result
          .warnings()
          .forEach(
              warning ->
                  lines.add(INDENT + "Warning " + warning.code() + ": " + warning.message()));
    }
    for (SessionSummary.Threshold threshold : summary.thresholds()) {
      lines.add("");
      lines.add(
          (threshold.series() == null ? "" : threshold.series() + ": ") + threshold.explanation());
    }
    if (!summary.bands().isEmpty()) {
      lines.add("");
      lines.addAll(bandTable(summary.bands()));
    }
    lines.add("");
    return lines;
  }

  private static String word(@Nullable Verdict verdict) {
    return verdict == null ? "open" : verdict.name();
  }

  private static Optional<String> statistics(Statistics statistics) {
    List<String> parts = new ArrayList<>();
    if (statistics.hotelling() != null) {
      parts.add("T² " + Text.number(statistics.hotelling().t2(), 3));
    }
    if (statistics.publishedF() != null) {
      parts.add("F " + Text.number(statistics.publishedF().f(), 3));
    }
    if (statistics.fsp() != null) {
      parts.add("Fsp " + Text.number(statistics.fsp(), 3));
    }
    if (statistics.residualNoiseMicrovolts() != null) {
      parts.add("residual noise " + Text.number(statistics.residualNoiseMicrovolts(), 2) + " µV");
    }
    return parts.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", parts));
  }

  private static List<String> tracking(Tracking tracking) {
    List<String> lines = new ArrayList<>();
    if (!tracking.pitch().isEmpty()) {
      PitchPoint last = tracking.pitch().get(tracking.pitch().size() - 1);
      lines.add(
          Text.format(
              "Pitch at %,d sweeps: Frequency Error %s Hz, Tracking Accuracy %s, Pitch Strength %s",
              last.sweeps(),
              Text.number(last.frequencyErrorHz(), 3),
              Text.number(last.trackingAccuracy(), 2),
              Text.number(last.pitchStrength(), 2)));
    }
    if (tracking.advice() != null) {
      lines.add(tracking.advice().message());
    }
    return lines;
  }

  private static List<String> bandTable(List<SessionSummary.BandCell> cells) {
    List<String> vowels = cells.stream().map(SessionSummary.BandCell::vowel).distinct().toList();
    List<List<String>> rows = new ArrayList<>();
    rows.add(Stream.concat(Stream.of("Band"), vowels.stream()).toList());
    for (String band : cells.stream().map(SessionSummary.BandCell::band).distinct().toList()) {
      rows.add(
          Stream.concat(
                  Stream.of(band),
                  vowels.stream()
                      .map(
                          vowel ->
                              cells.stream()
                                  .filter(
                                      cell ->
                                          cell.band().equals(band) && cell.vowel().equals(vowel))
                                  .map(cell -> word(cell.verdict()))
                                  .collect(Collectors.joining("/"))))
              .toList());
    }
    return Table.lines(rows);
  }
}
