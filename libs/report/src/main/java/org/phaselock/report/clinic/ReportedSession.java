package org.phaselock.report.clinic;

import java.util.List;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;

/**
 * All that a report shows.
 *
 * @param origin where the results come from
 * @param conditions in the plan's order
 */
public record ReportedSession(Origin origin, SessionPlan plan, List<ReportedCondition> conditions) {
  List<ConditionResult> results() {
    return conditions.stream().map(ReportedCondition::result).toList();
  }
}
