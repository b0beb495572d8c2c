package org.phaselock.agent.validate;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.agent.report.Table;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.validation.Findings;
import org.phaselock.analysis.validation.Rate;
import org.phaselock.analysis.validation.Rule;

/** A validation's findings as text for people. */
final class FindingsText {
  private FindingsText() {}

  static List<String> lines(Findings findings, int maxSweeps) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Rule", "False detections", "Detections", "Median sweeps", "Sweeps / baseline"));
    for (Findings.Score score : findings.rules()) {
      rows.add(
          List.of(
              name(score.rule()),
              rate(score.falseDetections()),
              rate(score.detections()),
              Text.format("%,d", score.medianSweeps()),
              score.sweepsOverBaseline() == null
                  ? ""
                  : Text.format("%.2f", score.sweepsOverBaseline())));
    }
    Rate falseDetections = findings.of(Rule.VERDICT).falseDetections();
    List<String> lines = new ArrayList<>();
    lines.add(
        Text.format(
            "%,d recordings without a response and %,d with one; 95%% intervals are in brackets.",
            falseDetections.of(), findings.of(Rule.VERDICT).detections().of()));
    lines.add("");
    lines.addAll(Table.lines(rows));
    lines.add("");
    lines.add(
        Text.format(
            "The verdict's false detections are %s alpha, which is %s%%. %d of its %d came without a warning.",
            falseDetections.low() > findings.alpha() ? "ABOVE" : "consistent with",
            Text.number(100 * findings.alpha(), 3),
            findings.plainFalseDetections().count(),
            falseDetections.count()));
    Findings.Absence absence = findings.absence();
    if (absence != null) {
      lines.add(
          Text.format(
              "ABSENT: %s of recordings without a response, at a median of %,d sweeps; %s of those with one of %s µV.",
              rate(absence.ofNoise()),
              absence.medianSweeps(),
              rate(absence.ofResponsesAtLimit()),
              absence.limitMicrovolts()));
    }
    if (findings.sweepsPerRecording() < maxSweeps) {
      lines.add(
          Text.format(
              "The noise is long enough for only %,d of the protocol's %,d sweeps, so the whole test is not proved.",
              findings.sweepsPerRecording(), maxSweeps));
    }
    return lines;
  }

  private static String name(Rule rule) {
    return switch (rule) {
      case VERDICT -> "Verdict";
      case FAIR_BASELINE -> "Fair baseline";
      case PUBLISHED_HOTELLING -> "Published T² rule";
      case PUBLISHED_F -> "Published F rule";
    };
  }

  private static String rate(Rate rate) {
    return Text.format(
        "%.1f%% (%.1f-%.1f)", 100 * rate.share(), 100 * rate.low(), 100 * rate.high());
  }
}
