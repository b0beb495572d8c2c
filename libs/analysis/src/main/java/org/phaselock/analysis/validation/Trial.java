package org.phaselock.analysis.validation;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.PublishedRule;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Decider;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.session.Standing;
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

  /** Ends at the verdict. */
  static Trial verdictOnly(TestRecording recording) {
    Decider decider = new Decider(recording.plan(), false);
    for (Sweep sweep = recording.next();
        sweep != null && !decider.finished();
        sweep = recording.next()) {
      decider.accept(sweep);
    }
    decider.end(Ending.SOURCE_ENDED);
    Standing standing = decider.standing();
    return of(standing, Map.of(), requireNonNull(standing.timing().acceptedAtVerdict()));
  }

  /** Goes on to the end, for the other rules. */
  static Trial compared(TestRecording recording) {
    ConditionAnalysis analysis = new ConditionAnalysis(recording.plan(), true);
    HeldRule baseline = new HeldRule(BASELINE_LEVEL);
    for (Sweep sweep = recording.next();
        sweep != null && !analysis.finished();
        sweep = recording.next()) {
      analysis.accept(sweep);
      if (sweep.accepted() && !baseline.fired()) {
        baseline.accept(analysis.accepted(), null, analysis.tracePoint().hotellingP());
      }
    }
    analysis.end(Ending.SOURCE_ENDED);
    PublishedRule published = analysis.result().publishedRule();
    Map<Rule, Integer> held = new EnumMap<>(Rule.class);
    putHeld(held, Rule.FAIR_BASELINE, baseline.sweeps());
    putHeld(held, Rule.PUBLISHED_HOTELLING, published.hotelling());
    putHeld(held, Rule.PUBLISHED_F, published.f());
    return of(analysis.standing(), held, analysis.accepted());
  }

  private static void putHeld(
      Map<Rule, Integer> detections, Rule rule, @Nullable Integer holdStart) {
    if (holdStart != null) {
      detections.put(rule, holdStart + HeldRule.HOLD);
    }
  }

  private static Trial of(Standing standing, Map<Rule, Integer> others, int accepted) {
    int sweeps = requireNonNull(standing.timing().acceptedAtVerdict());
    Map<Rule, Integer> detections = new HashMap<>(others);
    if (standing.verdict() == Verdict.PRESENT) {
      detections.put(Rule.VERDICT, requireNonNull(standing.timing().acceptedAtDetection()));
    }
    return new Trial(
        requireNonNull(standing.verdict()),
        sweeps,
        !standing.warnings().isEmpty(),
        detections,
        accepted);
  }

  boolean detected(Rule rule) {
    return detections.containsKey(rule);
  }

  /** A miss counts as the whole recording. */
  int sweeps(Rule rule) {
    return Math.max(1, detections.getOrDefault(rule, accepted));
  }
}
