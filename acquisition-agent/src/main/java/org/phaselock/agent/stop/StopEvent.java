package org.phaselock.agent.stop;

import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.result.Verdict;

/** What the stimulus computer is told. Both ways of telling it use the same names. */
record StopEvent(Map<String, String> fields) {
  static StopEvent ofCondition(String session, Condition condition, @Nullable Verdict verdict) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("stop", "condition");
    fields.put("session", session);
    fields.put("condition", condition.name());
    fields.put("positive", condition.triggers().positive());
    if (condition.triggers().negative() != null) {
      fields.put("negative", condition.triggers().negative());
    }
    if (verdict != null) {
      fields.put("verdict", verdict.name());
    }
    return new StopEvent(fields);
  }

  static StopEvent ofSession(String session) {
    Map<String, String> fields = new LinkedHashMap<>();
    fields.put("stop", "session");
    fields.put("session", session);
    return new StopEvent(fields);
  }
}
