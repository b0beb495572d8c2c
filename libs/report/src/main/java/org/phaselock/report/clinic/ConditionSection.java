package org.phaselock.report.clinic;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.contracts.Tracking;
import org.phaselock.report.pdf.Chart;
import org.phaselock.report.pdf.Pages;
import org.phaselock.report.pdf.Span;
import org.phaselock.report.pdf.Style;

/** What one verdict rests on. */
final class ConditionSection {
  private static final float ROW = 125;

  private ConditionSection() {}

  /**
   * With {@code roomy}, the average gets a row of its own, and pitch is shown even without a trend.
   */
  static void write(
      ReportedCondition condition, @Nullable AgeGroup ageGroup, boolean roomy, Pages pages)
      throws IOException {
    ConditionResult result = condition.result();
    Waveform waveform = condition.waveform();
    Span verdict = Words.verdict(result.verdict());
    pages.heading(
        Style.HEADING.in(verdict.style().ink()).of(result.condition() + "   " + verdict.text()),
        waveform == null ? 30 : ROW + 65);
    pages.paragraph(Style.BODY.of(result.explanation()));
    pages.paragraph(Style.LABEL.of(String.join("; ", statistics(result)) + "."));
    if (waveform != null) {
      List<Chart> charts = new ArrayList<>(List.of(Plots.average(condition.plan(), waveform)));
      if (roomy) {
        pages.charts(ROW + 15, charts);
        charts.clear();
      }
      if (condition.plan().condition().measurement().target() instanceof Target.Ffr ffr) {
        charts.add(Plots.spectrum(ffr, waveform));
      }
      charts.add(Plots.evidence(condition.trace(), result));
      if (roomy) {
        charts.add(Plots.noise(condition.trace()));
      }
      pages.charts(ROW, charts);
      if (roomy || (condition.tracking() != null && condition.tracking().trend() != null)) {
        pitch(condition, waveform, ageGroup, pages);
      }
    }
    for (String remark : condition.remarks()) {
      pages.paragraph(Style.BODY.of(remark));
    }
  }

  private static void pitch(
      ReportedCondition condition, Waveform waveform, @Nullable AgeGroup ageGroup, Pages pages)
      throws IOException {
    Tracking tracking = condition.tracking();
    PitchTracker tracker = PitchTracker.of(condition.plan()).orElse(null);
    if (tracking == null || tracker == null) {
      return;
    }
    PublishedNorm norm =
        ageGroup == null ? null : PublishedNorm.of(condition.plan(), ageGroup).orElse(null);
    List<Chart> charts =
        new ArrayList<>(List.of(Plots.tracks(tracker.picture(waveform.average()).track())));
    for (PitchIndex index : PitchIndex.values()) {
      charts.add(Plots.trend(index, tracking, norm));
    }
    pages.charts(ROW - 10, charts);
  }

  private static List<String> statistics(ConditionResult result) {
    Statistics statistics = result.statistics();
    List<String> parts = new ArrayList<>();
    parts.add(Words.count(result.accepted()) + " sweeps accepted");
    new TreeMap<>(result.rejections())
        .forEach(
            (reason, count) ->
                parts.add(Words.count(count) + " rejected (" + Words.name(reason) + ")"));
    if (statistics.hotelling() != null) {
      parts.add(
          "T² = "
              + Words.number(statistics.hotelling().t2(), "")
              + ", "
              + Words.p(statistics.hotelling().p()));
    }
    if (statistics.spectralF() != null) {
      parts.add(
          "spectral F = "
              + Words.number(statistics.spectralF().f(), "")
              + ", "
              + Words.p(statistics.spectralF().p()));
    }
    if (statistics.fsp() != null) {
      parts.add("Fsp = " + Words.number(statistics.fsp(), ""));
    }
    return parts;
  }
}
