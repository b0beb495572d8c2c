package org.phaselock.api.session;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.session.Ending;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Tracking;

/**
 * All of a session but its sweeps, traces and waveforms.
 *
 * @param provisional whether it is INTERRUPTED but its agent may still deliver the rest
 * @param refusal why the server did not take it
 * @param review the latest review of the present record
 */
public record SessionView(
    String id,
    String site,
    @JsonUnwrapped SessionDetails details,
    String protocol,
    SessionState state,
    boolean provisional,
    @Nullable Ending ending,
    @Nullable String refusal,
    @Nullable Instant stopRequestedAt,
    @Nullable Instant closedAt,
    @Nullable String recordHash,
    List<ConditionView> conditions,
    SessionSummary summary,
    @Nullable Review review,
    @JsonUnwrapped History history,
    SessionPlan plan) {
  /** A condition's results, as {@code analyze --json} prints them. */
  public record ConditionView(
      @JsonUnwrapped ConditionResult result, @JsonUnwrapped @Nullable Tracking tracking) {
    public static ConditionView of(ConditionReport report) {
      return new ConditionView(report.result(), report.tracking());
    }
  }
}
