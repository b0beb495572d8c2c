package org.phaselock.analysis.session;

import java.util.List;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.sweep.Sweep;

/** The analyses of a session's conditions, each of which stops on its own. */
public final class SessionAnalysis {
  private final List<ConditionAnalysis> conditions;

  public SessionAnalysis(SessionPlan plan) {
    this(plan, false);
  }

  /**
   * With {@code allSweeps}, the verdicts are the same, but the statistics go on to {@code
   * maxSweeps}.
   */
  public SessionAnalysis(SessionPlan plan, boolean allSweeps) {
    conditions =
        plan.conditions().stream()
            .map(condition -> new ConditionAnalysis(condition, allSweeps))
            .toList();
  }

  /** Hands a sweep to {@linkplain ConditionAnalysis#accept its condition}. */
  public void accept(Sweep sweep) {
    condition(sweep.condition()).accept(sweep);
  }

  /** By its position in the plan. */
  public ConditionAnalysis condition(int index) {
    BadInput.require(
        index >= 0 && index < conditions.size(),
        "There is no condition %d in a plan of %d.",
        index,
        conditions.size());
    return conditions.get(index);
  }

  public boolean finished() {
    return conditions.stream().allMatch(ConditionAnalysis::finished);
  }

  /** Ends every condition that is still open. */
  public void end(Ending ending) {
    conditions.forEach(condition -> condition.end(ending));
  }

  public List<ConditionResult> results() {
    return conditions.stream().map(ConditionAnalysis::result).toList();
  }
}
