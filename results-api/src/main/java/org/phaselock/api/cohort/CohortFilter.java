package org.phaselock.api.cohort;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.api.session.Review;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionFilter;
import org.phaselock.api.web.Parameters;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;

/** Which finished sessions form a cohort. Real and simulated subjects are never mixed. */
record CohortFilter(
    @Parameter(required = true) @Nullable String protocol,
    @Nullable String site,
    @Nullable AgeGroup ageGroup,
    SessionDetails.@Nullable Ear ear,
    @Parameter(description = "Takes simulated subjects in place of real ones")
        @Nullable Boolean simulated,
    @Parameter(description = "Of the start: a day in UTC, or a time with its zone")
        @Nullable String from,
    @Parameter(
            description = "Of the start: a day in UTC, included, or a time with its zone, excluded")
        @Nullable String to) {

  SessionFilter sessions() {
    BadInput.require(Parameters.given(protocol).isPresent(), "A cohort needs a `protocol`.");
    return new SessionFilter(
        site, null, null, List.of(SessionState.FINISHED), null, protocol, from, to, null);
  }

  boolean wantsSimulated() {
    return Boolean.TRUE.equals(simulated);
  }

  /** Results that a reviewer rejected never count. */
  boolean admits(Session session) {
    SessionDetails details = session.details();
    return session.review() != Review.Decision.REJECTED
        && details.simulated() == wantsSimulated()
        && (ageGroup == null || ageGroup == details.ageGroup())
        && (ear == null || ear == details.ear());
  }
}
