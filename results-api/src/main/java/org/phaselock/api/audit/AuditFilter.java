package org.phaselock.api.audit;

import io.swagger.v3.oas.annotations.Parameter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.database.Where;
import org.phaselock.api.web.Parameters;

/** Which entries to find. An absent filter lets all pass. */
public record AuditFilter(
    @Nullable String session,
    @Nullable String site,
    @Nullable String actor,
    @Nullable Action action,
    @Parameter(description = "A day in UTC, or a time with its zone") @Nullable String from,
    @Parameter(description = "A day in UTC, included, or a time with its zone, excluded")
        @Nullable String to) {
  public static final AuditFilter ALL = new AuditFilter(null, null, null, null, null, null);

  Where where() {
    return new Where()
        .and("session = ?", Parameters.given(session))
        .and("site = ?", Parameters.given(site))
        .and("actor = ?", Parameters.given(actor))
        .and("action = ?", Optional.ofNullable(action).map(Action::name))
        .and("at >= ?", Parameters.from(from))
        .and("at < ?", Parameters.to(to));
  }
}
