package org.phaselock.api.session;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;

/** A session in a list. */
record SessionItem(
    String id,
    String site,
    @JsonUnwrapped SessionDetails details,
    String protocol,
    SessionState state,
    @Nullable Instant closedAt,
    Review.@Nullable Decision review,
    List<ConditionItem> conditions) {
  record ConditionItem(
      String condition,
      @Nullable Verdict verdict,
      @Nullable Integer stoppedAtSweep,
      int accepted,
      int rejected,
      List<Warning> warnings) {}

  static SessionItem of(Session session) {
    return new SessionItem(
        session.key().id(),
        session.key().site(),
        session.details(),
        session.protocol(),
        session.state(),
        session.closedAt(),
        session.review(),
        session.conditions().stream()
            .map(StoredCondition::result)
            .map(
                result ->
                    new ConditionItem(
                        result.condition(),
                        result.verdict(),
                        result.stoppedAtSweep(),
                        result.accepted(),
                        result.rejected(),
                        result.warnings()))
            .toList());
  }
}
