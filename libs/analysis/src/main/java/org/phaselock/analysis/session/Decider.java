package org.phaselock.analysis.session;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.quality.Advice;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.result.Timing;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.statistics.SubAverages;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.analysis.verdict.Finding;
import org.phaselock.analysis.verdict.Judge;

/** Takes one condition's sweeps in order, and stops as its protocol says, with a verdict. */
public final class Decider {
  /** A condition is given up once this many times its {@code maxSweeps} were rejected. */
  private static final int REJECTED_FACTOR = 10;

  private static final int FEWEST_TO_GIVE_UP = 10_000;

  private final ConditionPlan plan;
  private final StopRule rule;
  private final boolean allSweeps;
  private final Tally tally = new Tally();
  private final SubAverages subAverages;
  private final Features features;
  private final Judge judge;
  private final @Nullable PitchAnalysis quality;
  private @Nullable Double firstOnsetSeconds;
  private @Nullable Double elapsedSeconds;
  private @Nullable Decision decision;
  private @Nullable Moment detection;
  private boolean finished;

  private record Moment(int sweep, int accepted, @Nullable Double seconds) {}

  private record Decision(
      Verdict verdict, String explanation, Moment at, Evidence evidence, List<Warning> warnings) {}

  /** With {@code allSweeps}, it goes on counting and averaging after its verdict. */
  public Decider(ConditionPlan plan, boolean allSweeps) {
    this.plan = plan;
    this.allSweeps = allSweeps;
    rule = plan.condition().stopRule();
    subAverages = new SubAverages(plan.channelCount(), plan.samplesPerChannel());
    features = new Features(plan, plan.condition().measurement().window());
    judge = new Judge(plan, features, subAverages);
    quality = rule.stopOn() == StopRule.StopOn.QUALITY ? PitchAnalysis.of(plan).orElse(null) : null;
  }

  /**
   * Takes the next sweep. One that was seen before, or comes after the finish, is ignored.
   *
   * @return it as it was averaged; null if it was ignored or rejected
   * @throws BadInput if a sweep was skipped or this one is malformed; nothing has changed then
   */
  public @Nullable Epoch accept(Sweep sweep) {
    if (finished || sweep.number() <= tally.seen()) {
      return null;
    }
    BadInput.require(
        sweep.number() == tally.seen() + 1,
        "Sweep %d of `%s` came, but sweep %d is next.",
        sweep.number(),
        plan.condition().name(),
        tally.seen() + 1);
    Sweeps.requireValid(plan, sweep);
    Double onset = Sweeps.onsetOf(plan, sweep);
    Rejection rejection = sweep.rejection();
    Epoch epoch = null;
    if (onset != null) {
      firstOnsetSeconds = requireNonNullElse(firstOnsetSeconds, onset);
      elapsedSeconds = onset - firstOnsetSeconds;
    }
    if (rejection == null) {
      epoch = new Epoch(sweep.polarity(), Sweeps.unpack(plan, sweep));
      analyse(epoch, onset);
    } else {
      tally.reject(rejection);
    }
    if (tally.accepted() >= rule.maxSweeps()) {
      end(Ending.MAX_SWEEPS);
    } else if (tally.rejected()
        >= Math.max(FEWEST_TO_GIVE_UP, REJECTED_FACTOR * rule.maxSweeps())) {
      end(Ending.TOO_MANY_REJECTED);
    }
    return epoch;
  }

  private void analyse(Epoch epoch, @Nullable Double onset) {
    tally.accept(epoch.polarity(), epoch.channels());
    subAverages.accept(epoch.polarity(), epoch.channels());
    if (decision != null) {
      return;
    }
    judge.accept(epoch, onset);
    if (quality != null && quality.wants(tally.accepted())) {
      quality.accept(tally.accepted(), subAverages.average(0));
    }
    Finding finding = finding(false);
    detection = finding == Finding.RESPONSE ? requireNonNullElse(detection, now()) : null;
    if (finding != null
        && rule.stopOn() != StopRule.StopOn.COUNT
        && (finding != Finding.RESPONSE
            || quality == null
            || quality.qualityReached(tally.accepted()))) {
      decide(finding.verdict(), words -> words.of(finding, judge.warnings()));
      finished = !allSweeps;
    }
  }

  private @Nullable Finding finding(boolean last) {
    Finding finding = judge.finding(last);
    return finding == Finding.NO_RESPONSE && tally.broken() ? null : finding;
  }

  private void decide(Verdict verdict, Function<Explanations, String> explanation) {
    Evidence evidence = evidence();
    decision =
        new Decision(
            verdict,
            explanation.apply(new Explanations(plan, tally, evidence)),
            now(),
            evidence,
            warnings());
  }

  private Evidence evidence() {
    Evidence evidence = judge.evidence();
    return tally.broken() ? new Evidence(evidence.logE(), evidence.threshold(), null) : evidence;
  }

  /** Says that no more sweeps come, which gives a verdict where there was none. */
  public void end(Ending ending) {
    finished = true;
    if (decision != null) {
      return;
    }
    Finding finding = finding(true);
    if (finding == null) {
      decide(Verdict.INCONCLUSIVE, words -> words.inconclusive(ending));
    } else {
      decide(finding.verdict(), words -> words.of(finding, judge.warnings()));
    }
  }

  /** Whether it takes no more sweeps. It has a verdict then. */
  public boolean finished() {
    return finished;
  }

  Tally tally() {
    return tally;
  }

  Features features() {
    return features;
  }

  SubAverages subAverages() {
    return subAverages;
  }

  double logE() {
    return judge.logE();
  }

  @Nullable Verdict verdict() {
    return decision == null ? null : decision.verdict;
  }

  @Nullable Double elapsedSeconds() {
    return elapsedSeconds;
  }

  public Standing standing() {
    if (decision != null) {
      return new Standing(
          decision.verdict,
          decision.explanation,
          decision.at.sweep,
          null,
          decision.evidence,
          timing(),
          decision.warnings);
    }
    Evidence evidence = evidence();
    int remaining = sweepsRemaining();
    return new Standing(
        null,
        new Explanations(plan, tally, evidence).open(finding(false), remaining),
        null,
        remaining,
        evidence,
        timing(),
        warnings());
  }

  private Timing timing() {
    if (decision == null) {
      return new Timing(firstOnsetSeconds, elapsedSeconds, null, null, null, null);
    }
    Moment found =
        decision.verdict == Verdict.PRESENT ? requireNonNullElse(detection, decision.at) : null;
    return new Timing(
        firstOnsetSeconds,
        elapsedSeconds,
        decision.at.accepted,
        decision.at.seconds,
        found == null ? null : found.accepted,
        found == null ? null : found.seconds);
  }

  private Moment now() {
    return new Moment(tally.seen(), tally.accepted(), elapsedSeconds);
  }

  private int sweepsRemaining() {
    int toLimit = rule.maxSweeps() - tally.accepted();
    double needed = rule.stopOn() == StopRule.StopOn.COUNT ? toLimit : judge.sweepsToFinding();
    if (quality != null && judge.logE() > 0) {
      Advice advice = quality.advice(tally.accepted(), null, null);
      needed = Math.max(needed, advice == null ? toLimit : advice.sweepsLeft());
    }
    return (int) Math.max(1, Math.min(toLimit, Math.ceil(needed)));
  }

  private List<Warning> warnings() {
    List<Warning> warnings = new ArrayList<>(plan.warnings());
    int tested = features.harmonics();
    if (plan.condition().measurement().target() instanceof Target.Ffr ffr
        && tested < ffr.harmonics()) {
      warnings.add(
          Warning.of(
              "HARMONICS_ABOVE_NYQUIST",
              "Only %d of %d harmonics are tested: the sweeps hold nothing above %s Hz.",
              tested,
              ffr.harmonics(),
              plan.sampleRateHz() / 2));
    }
    PitchTracker.obstacle(plan).ifPresent(warnings::add);
    warnings.addAll(judge.warnings());
    warnings.addAll(tally.warnings());
    return List.copyOf(warnings);
  }
}
