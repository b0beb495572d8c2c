package org.phaselock.analysis.protocol;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.phaselock.analysis.BadInput;

/** A protocol fitted to a source: with the sweeps, all that a session's results depend on. */
public record SessionPlan(String protocol, List<ConditionPlan> conditions) {
  public SessionPlan {
    conditions = List.copyOf(conditions);
    Limits.requireName("name", protocol);
    Limits.requireBetween("the number of conditions", conditions.size(), 1, Limits.CONDITIONS);
    Set<String> names = new HashSet<>();
    for (ConditionPlan plan : conditions) {
      BadInput.require(
          names.add(plan.condition().name()),
          "Two conditions are named `%s`.",
          plan.condition().name());
    }
  }
}
