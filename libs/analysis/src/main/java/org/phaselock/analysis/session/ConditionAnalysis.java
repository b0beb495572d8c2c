package org.phaselock.analysis.session;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.statistics.Bootstrap;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.sweep.Sweep;

/**
 * The analysis of one condition, sweep by sweep: its verdict and its statistics. The results depend
 * on the plan and the sweeps alone, to the last bit, so feeding the same sweeps again rebuilds it.
 */
public final class ConditionAnalysis {
  private final ConditionPlan plan;
  private final Decider decider;
  private final Measurements measurements;

  /** An analysis that is finished by its verdict. */
  public ConditionAnalysis(ConditionPlan plan) {
    this(plan, false);
  }

  /**
   * With {@code allSweeps}, the verdict is the same, but the statistics go on to {@code maxSweeps}.
   */
  public ConditionAnalysis(ConditionPlan plan, boolean allSweeps) {
    this.plan = plan;
    decider = new Decider(plan, allSweeps);
    measurements = new Measurements(plan, decider.features());
  }

  /**
   * Takes the next sweep. One that was seen before, or comes after the finish, is ignored.
   *
   * @throws BadInput if a sweep was skipped or this one is malformed; nothing has changed then
   */
  public void accept(Sweep sweep) {
    Epoch epoch = decider.accept(sweep);
    if (epoch != null) {
      measurements.accept(accepted(), elapsedSeconds(), epoch);
    }
  }

  /** Says that no more sweeps come, which gives a verdict where there was none. */
  public void end(Ending ending) {
    decider.end(ending);
  }

  /** Whether it takes no more sweeps. It has a verdict then. */
  public boolean finished() {
    return decider.finished();
  }

  /** Null while it is open. */
  public @Nullable Verdict verdict() {
    return decider.verdict();
  }

  /** Accepted and rejected. */
  public int sweepsSeen() {
    return decider.tally().seen();
  }

  public int accepted() {
    return decider.tally().accepted();
  }

  /** From the condition's first onset to its latest; null where times are unknown. */
  public @Nullable Double elapsedSeconds() {
    return decider.elapsedSeconds();
  }

  /** Of the first channel, over the epoch. */
  public double[] average() {
    return decider.subAverages().average(0);
  }

  /** Null before the first accepted sweep. It runs the bootstrap, so ask only to show it. */
  public @Nullable Waveform waveform() {
    return accepted() == 0 ? null : Bootstrap.waveform(plan, decider.subAverages());
  }

  /** As of the latest sweep. */
  public TracePoint tracePoint() {
    return measurements.tracePoint(sweepsSeen(), accepted(), decider.logE());
  }

  public Standing standing() {
    return decider.standing();
  }

  public ConditionResult result() {
    Standing standing = standing();
    Tally tally = decider.tally();
    return new ConditionResult(
        plan.condition().name(),
        standing.verdict(),
        standing.explanation(),
        standing.stoppedAtSweep(),
        standing.sweepsRemaining(),
        tally.accepted(),
        tally.rejected(),
        tally.rejections(),
        standing.evidence(),
        measurements.window().all(),
        measurements.control(),
        measurements.publishedRule(),
        standing.timing(),
        standing.warnings());
  }
}
