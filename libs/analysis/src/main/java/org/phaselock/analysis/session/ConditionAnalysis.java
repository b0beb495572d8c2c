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
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.result.Timing;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.statistics.Bootstrap;
import org.phaselock.analysis.statistics.SubAverages;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.analysis.verdict.Finding;
import org.phaselock.analysis.verdict.Judge;

/**
 * The analysis of one condition, sweep by sweep. Its results depend on the plan and the sweeps
 * alone, to the last bit, so feeding the same sweeps again rebuilds it.
 */
public final class ConditionAnalysis {
  /** A condition is given up once this many times its {@code maxSweeps} were rejected. */
  private static final int REJECTED_FACTOR = 10;

  private static final int FEWEST_TO_GIVE_UP = 10_000;

  private final ConditionPlan plan;
  private final StopRule rule;
  private final boolean allSweeps;
  private final Tally tally = new Tally();
  private final SubAverages subAverages;
  private final Measurements measurements;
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

  /** An analysis that is finished by its verdict. */
  public ConditionAnalysis(ConditionPlan plan) {
    this(plan, false);
  }

  /**
   * With {@code allSweeps}, the verdict is the same, but the statistics go on to {@code maxSweeps}.
   */
  public ConditionAnalysis(ConditionPlan plan, boolean allSweeps) {
    this.plan = plan;
    this.allSweeps = allSweeps;
    rule = plan.condition().stopRule();
    subAverages = new SubAverages(plan.channelCount(), plan.samplesPerChannel());
    measurements = new Measurements(plan);
    judge = new Judge(plan, measurements.window().features(), subAverages);
    quality = rule.stopOn() == StopRule.StopOn.QUALITY ? PitchAnalysis.of(plan).orElse(null) : null;
  }

  /**
   * Takes the next sweep. One that was seen before, or comes after the finish, is ignored.
   *
   * @throws BadInput if a sweep was skipped or this one is malformed; nothing has changed then
   */
  public void accept(Sweep sweep) {
    if (finished || sweep.number() <= tally.seen()) {
      return;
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
    double[][] channels = rejection == null ? Sweeps.unpack(plan, sweep) : new double[0][];
    if (onset != null) {
      firstOnsetSeconds = requireNonNullElse(firstOnsetSeconds, onset);
      elapsedSeconds = onset - firstOnsetSeconds;
    }
    if (rejection == null) {
      analyse(sweep.polarity(), onset, channels);
    } else {
      tally.reject(rejection);
    }
    if (tally.accepted() >= rule.maxSweeps()) {
      end(Ending.MAX_SWEEPS);
    } else if (tally.rejected()
        >= Math.max(FEWEST_TO_GIVE_UP, REJECTED_FACTOR * rule.maxSweeps())) {
      end(Ending.TOO_MANY_REJECTED);
    }
  }

  private void analyse(Polarity polarity, @Nullable Double onset, double[][] channels) {
    tally.accept(polarity, channels);
    subAverages.accept(polarity, channels);
    measurements.accept(tally.accepted(), elapsedSeconds, channels);
    if (decision != null) {
      return;
    }
    judge.accept(polarity, onset, channels);
    if (quality != null && quality.wants(tally.accepted())) {
      quality.accept(tally.accepted(), average());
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

  /** Null while it is open. */
  public @Nullable Verdict verdict() {
    return decision == null ? null : decision.verdict;
  }

  /** Accepted and rejected. */
  public int sweepsSeen() {
    return tally.seen();
  }

  public int accepted() {
    return tally.accepted();
  }

  /** From the condition's first onset to its latest; null where times are unknown. */
  public @Nullable Double elapsedSeconds() {
    return elapsedSeconds;
  }

  /** Of the first channel, over the epoch. */
  public double[] average() {
    return subAverages.average(0);
  }

  /** Null before the first accepted sweep. It runs the bootstrap, so ask only to show it. */
  public @Nullable Waveform waveform() {
    return tally.accepted() == 0 ? null : Bootstrap.waveform(plan, subAverages);
  }

  /** As of the latest sweep. */
  public TracePoint tracePoint() {
    return measurements.tracePoint(tally.seen(), tally.accepted(), judge.logE());
  }

  public ConditionResult result() {
    if (decision != null) {
      return result(decision.explanation, null, decision.evidence, decision.warnings);
    }
    Evidence evidence = evidence();
    int remaining = sweepsRemaining();
    return result(
        new Explanations(plan, tally, evidence).open(finding(false), remaining),
        remaining,
        evidence,
        warnings());
  }

  private ConditionResult result(
      String explanation, @Nullable Integer remaining, Evidence evidence, List<Warning> warnings) {
    return new ConditionResult(
        plan.condition().name(),
        verdict(),
        explanation,
        decision == null ? null : decision.at.sweep,
        remaining,
        tally.accepted(),
        tally.rejected(),
        tally.rejections(),
        evidence,
        measurements.window().all(),
        measurements.control(),
        measurements.publishedRule(),
        timing(),
        warnings);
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
    int tested = measurements.window().features().harmonics();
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
