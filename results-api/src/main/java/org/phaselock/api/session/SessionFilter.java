package org.phaselock.api.session;

import static java.util.Objects.requireNonNull;

import io.swagger.v3.oas.annotations.Parameter;
import jakarta.persistence.criteria.Expression;
import jakarta.persistence.criteria.Predicate;
import jakarta.persistence.criteria.Subquery;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.hibernate.query.criteria.HibernateCriteriaBuilder;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.web.Parameters;
import org.phaselock.contracts.SessionState;
import org.springframework.data.jpa.domain.Specification;

/** Which sessions to find. An absent filter lets all pass. */
public record SessionFilter(
    @Nullable String site,
    @Parameter(description = "The whole pseudonym") @Nullable String subject,
    @Parameter(description = "A part of the pseudonym, in any case") @Nullable String q,
    @Nullable List<SessionState> state,
    @Parameter(description = "Of any of the session's conditions") @Nullable Verdict verdict,
    @Nullable String protocol,
    @Parameter(description = "Of the start: a day in UTC, or a time with its zone")
        @Nullable String from,
    @Parameter(
            description = "Of the start: a day in UTC, included, or a time with its zone, excluded")
        @Nullable String to,
    @Nullable Reviewed review) {
  public static final SessionFilter ALL =
      new SessionFilter(null, null, null, null, null, null, null, null, null);

  /** The outcome of a session's latest review. */
  public enum Reviewed {
    ACCEPTED,
    REJECTED,
    NONE
  }

  /** The filters that are set, each after a comma, for the audit trail. It names no subject. */
  public String audited() {
    var text = new StringBuilder();
    BiConsumer<String, @Nullable Object> add =
        (name, value) ->
            Optional.ofNullable(value)
                .map(Object::toString)
                .flatMap(Parameters::given)
                .ifPresent(given -> text.append(", ").append(name).append(' ').append(given));
    add.accept("site", site);
    add.accept("protocol", protocol);
    add.accept("state", state);
    add.accept("verdict", verdict);
    add.accept("review", review);
    add.accept("from", from);
    add.accept("to", to);
    return text
        + Parameters.given(subject)
            .or(() -> Parameters.given(q))
            .map(name -> ", by subject")
            .orElse("");
  }

  Specification<Session> specification() {
    return (session, query, where) -> {
      List<Predicate> all = new ArrayList<>();
      Expression<String> pseudonym = session.get("particulars").get("subject");
      Expression<Instant> start = session.get("startedAt");
      Parameters.given(site).ifPresent(name -> all.add(where.equal(session.get("site"), name)));
      Parameters.given(subject).ifPresent(name -> all.add(where.equal(pseudonym, name)));
      Parameters.given(q)
          .ifPresent(
              part ->
                  all.add(
                      where.gt(
                          where.locate(
                              where.lower(pseudonym),
                              where.lower(((HibernateCriteriaBuilder) where).value(part.strip()))),
                          0)));
      Parameters.given(protocol)
          .ifPresent(name -> all.add(where.equal(session.get("protocol"), name)));
      Parameters.from(from).ifPresent(time -> all.add(where.greaterThanOrEqualTo(start, time)));
      Parameters.to(to).ifPresent(time -> all.add(where.lessThan(start, time)));
      if (state != null && !state.isEmpty()) {
        all.add(session.get("state").in(state));
      }
      if (review != null) {
        all.add(
            review == Reviewed.NONE
                ? session.get("review").isNull()
                : where.equal(session.get("review"), Review.Decision.valueOf(review.name())));
      }
      if (verdict != null) {
        Subquery<Verdict> found = requireNonNull(query).subquery(Verdict.class);
        Expression<Verdict> any = found.correlate(session).join("conditions").get("verdict");
        all.add(where.exists(found.select(any).where(where.equal(any, verdict))));
      }
      return where.and(all);
    };
  }
}
