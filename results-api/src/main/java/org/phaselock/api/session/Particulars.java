package org.phaselock.api.session;

import jakarta.persistence.Embeddable;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.contracts.SessionDetails;

/** The details of a session that a clinician can correct. */
@Embeddable
public record Particulars(
    String subject,
    @Enumerated(EnumType.STRING) @Nullable AgeGroup ageGroup,
    @Nullable Integer ageDays,
    @Enumerated(EnumType.STRING) SessionDetails.@Nullable Ear ear,
    @Nullable String operator,
    @Nullable String device) {
  public static Particulars of(SessionDetails details) {
    return new Particulars(
        details.subject(),
        details.ageGroup(),
        details.ageDays(),
        details.ear(),
        details.operator(),
        details.device());
  }

  /** The given details with these in place of their own. It checks them. */
  public SessionDetails in(SessionDetails details) {
    return details(
        details.source(), details.simulated(), details.softwareVersion(), details.startedAt());
  }

  SessionDetails details(
      String source, boolean simulated, String softwareVersion, Instant startedAt) {
    return new SessionDetails(
        subject,
        ageGroup,
        ageDays,
        ear,
        operator,
        device,
        source,
        simulated,
        softwareVersion,
        startedAt);
  }
}
