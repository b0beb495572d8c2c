package org.phaselock.analysis.session;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.result.Verdict;

/** Reads a session's verdicts together: thresholds of level series, and the table of bands. */
public final class Summaries {
  private Summaries() {}

  private record Step(double level, @Nullable Verdict verdict) {}

  /** A condition without a result counts as open. */
  public static SessionSummary of(SessionPlan plan, List<ConditionResult> results) {
    Map<Optional<String>, List<Step>> series = new LinkedHashMap<>();
    List<SessionSummary.BandCell> bands = new ArrayList<>();
    for (ConditionPlan condition : plan.conditions()) {
      Verdict verdict =
          results.stream()
              .filter(result -> result.condition().equals(condition.condition().name()))
              .findFirst()
              .map(ConditionResult::verdict)
              .orElse(null);
      Placement place = condition.condition().placement();
      if (place.level() != null) {
        series
            .computeIfAbsent(Optional.ofNullable(place.series()), name -> new ArrayList<>())
            .add(new Step(place.level(), verdict));
      }
      if (place.vowel() != null && place.band() != null) {
        bands.add(new SessionSummary.BandCell(place.vowel(), place.band(), verdict));
      }
    }
    return new SessionSummary(
        series.entrySet().stream()
            .map(entry -> threshold(entry.getKey().orElse(null), entry.getValue()))
            .toList(),
        List.copyOf(bands));
  }

  private static SessionSummary.Threshold threshold(@Nullable String series, List<Step> steps) {
    Step missed =
        steps.stream()
            .filter(step -> step.verdict != Verdict.PRESENT)
            .max(Comparator.comparingDouble(Step::level))
            .orElse(null);
    Double level =
        steps.stream()
            .map(Step::level)
            .filter(step -> missed == null || step > missed.level)
            .min(Comparator.naturalOrder())
            .orElse(null);
    String below =
        missed == null
            ? "no lower level was tested"
            : Text.format(
                "the test at %s dB is %s",
                missed.level, missed.verdict == null ? "still open" : missed.verdict);
    return new SessionSummary.Threshold(
        series,
        level,
        level == null
            ? Text.format("There is no threshold: %s, and no higher level was tested.", below)
            : Text.format(
                "The threshold is %s dB: there is a response at this and every higher level, and %s.",
                level, below));
  }
}
