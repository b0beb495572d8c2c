package org.phaselock.analysis.comparison;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.result.ConditionResult;

/**
 * One subject's outcomes in one session.
 *
 * @param fixedCount whether the number of sweeps was settled beforehand. Without that only the
 *     verdict has an outcome, since an early stop cuts the slower methods short.
 * @param outcomes by condition, in the protocol's order
 */
public record Participant(boolean fixedCount, Map<String, Map<Method, Outcome>> outcomes) {
  /**
   * Leaves out a condition that never had an accepted sweep: it was not tested.
   *
   * @param cutShort whether somebody stopped the session
   */
  public static Participant of(SessionPlan plan, List<ConditionResult> results, boolean cutShort) {
    boolean fixedCount =
        !cutShort
            && plan.conditions().stream()
                .allMatch(c -> c.condition().stopRule().stopOn() == StopRule.StopOn.COUNT);
    Map<String, Map<Method, Outcome>> outcomes = new LinkedHashMap<>();
    for (int i = 0; i < results.size(); i++) {
      ConditionResult result = results.get(i);
      if (result.accepted() == 0) {
        continue;
      }
      Map<Method, Outcome> byMethod = new EnumMap<>(Method.class);
      for (Method method : fixedCount ? List.of(Method.values()) : List.of(Method.VERDICT)) {
        Outcome outcome =
            method.outcome(result, plan.conditions().get(i).condition().stopRule().alpha());
        if (outcome != null) {
          byMethod.put(method, outcome);
        }
      }
      outcomes.put(result.condition(), byMethod);
    }
    return new Participant(fixedCount, outcomes);
  }

  @Nullable Outcome outcome(Treatment treatment) {
    return outcomes.getOrDefault(treatment.condition(), Map.of()).get(treatment.method());
  }
}
