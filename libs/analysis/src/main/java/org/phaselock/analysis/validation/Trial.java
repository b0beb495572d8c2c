package org.phaselock.analysis.validation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.statistics.HeldRule;
import org.phaselock.analysis.sweep.Sweep;

/**
 * What each rule made of one test recording.
 *
 * @param detections the accepted sweeps that each rule took to find a response, with any hold
 * @param accepted in all that was analysed
 * @param warned whether the verdict came with a warning
 */
record Trial(
    Verdict verdict,
    int sweepsToVerdict,
    boolean warned,
    Map<Rule, Integer> detections,
    int accepted) {
  private static final double BASELINE_LEVEL = 0.0011;

  static Trial of(TestRecording recording, boolean compared) {
    ConditionAnalysis analysis = new ConditionAnalysis(recording.plan(), compared);
    HeldRule baseline = new HeldRule(BASELINE_LEVEL);
    for (Sweep sweep = recording.next();
        sweep != null && !analysis.finished();
        sweep = recording.next()) {
      analysis.accept(sweep);
      if (compared && sweep.accepted() && !baseline.fired()) {
        baseline.accept(analysis.accepted(), null, analysis.tracePoint().hotellingP());
      }
    }
    analysis.end(Ending.SOURCE_ENDED);
    ConditionResult result = analysis.result();
    int sweeps = requireNonNull(result.timing().acceptedAtVerdict());
    Map<Rule, Integer> detections = new EnumMap<>(Rule.class);
    if (result.verdict() == Verdict.PRESENT) {
      detections.put(Rule.VERDICT, sweeps);
    }
    putHeld(detections, Rule.FAIR_BASELINE, baseline.sweeps());
    putHeld(detections, Rule.PUBLISHED_HOTELLING, result.publishedRule().hotelling());
    putHeld(detections, Rule.PUBLISHED_F, result.publishedRule().f());
    return new Trial(
        requireNonNull(result.verdict()),
        sweeps,
        !result.warnings().isEmpty(),
        detections,
        result.accepted());
  }

  private static void putHeld(
      Map<Rule, Integer> detections, Rule rule, @Nullable Integer holdStart) {
    if (holdStart != null) {
      detections.put(rule, holdStart + HeldRule.HOLD);
    }
  }

  boolean detected(Rule rule) {
    return detections.containsKey(rule);
  }

  /** A miss counts as the whole recording. */
  int sweeps(Rule rule) {
    return Math.max(1, detections.getOrDefault(rule, accepted));
  }
}
