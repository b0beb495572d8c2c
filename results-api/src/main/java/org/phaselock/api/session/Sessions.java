package org.phaselock.api.session;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.phaselock.api.access.Caller;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Parameters;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.data.domain.Limit;
import org.springframework.data.domain.Sort;
import org.springframework.data.jpa.domain.Specification;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/**
 * The one way to a session, and so the one place that enforces the caller's sites. Sweeps, traces
 * and everything else are read by the {@link Session} that comes from here.
 */
@Service
@Transactional(readOnly = true)
public class Sessions {
  private static final Sort NEWEST_FIRST = Sort.by(Sort.Direction.DESC, "startedAt", "number");

  private final SessionRows rows;
  private final Plans plans;

  Sessions(SessionRows rows, Plans plans) {
    this.rows = rows;
    this.plans = plans;
  }

  /** Refuses another site's session in the same words as one that does not exist. */
  public SessionStamp stamp(SessionRef ref) {
    List<SessionStamp> found =
        rows.findStampsById(ref.id()).stream()
            .filter(
                stamp ->
                    isVisible(stamp.key())
                        && Parameters.given(ref.site()).map(stamp.site()::equals).orElse(true))
            .toList();
    if (found.size() > 1) {
      throw Problem.conflict(
          "The sites %s each have a session with this id. Add ?site=NAME.",
          found.stream().map(SessionStamp::site).sorted().toList());
    }
    return found.stream().findFirst().orElseThrow(Sessions::notFound);
  }

  public Session get(SessionRef ref) {
    return rows.findByNumber(stamp(ref).number()).orElseThrow(Sessions::notFound);
  }

  public Optional<Session> find(SessionKey key) {
    return isVisible(key) ? rows.findBySiteAndId(key.site(), key.id()) : Optional.empty();
  }

  /** Gets a session in order to change it. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Session lock(SessionRef ref) {
    return rows.findLockedByNumber(stamp(ref).number()).orElseThrow(Sessions::notFound);
  }

  /** Those of the sessions that exist, in a map that the caller may add to. */
  @Transactional(propagation = Propagation.MANDATORY)
  public Map<SessionKey, Session> lockAll(Set<SessionKey> keys) {
    Map<SessionKey, Session> found = new HashMap<>();
    for (Session session :
        rows.findLockedByIdInOrderByNumber(keys.stream().map(SessionKey::id).toList())) {
      if (keys.contains(session.key()) && isVisible(session.key())) {
        found.put(session.key(), session);
      }
    }
    return found;
  }

  @Transactional(propagation = Propagation.MANDATORY)
  public List<Session> lockAllOf(String site, String subject) {
    return rows.findLockedBySiteAndParticularsSubjectOrderByNumber(site, subject).stream()
        .filter(session -> isVisible(session.key()))
        .toList();
  }

  @Transactional(propagation = Propagation.MANDATORY)
  public Session create(SessionKey key, int partition, SweepsMessage.Start start) {
    Session session = rows.save(new Session(key, partition, start));
    plans.store(session, start);
    return session;
  }

  /** Newest first. */
  public Page<Session> page(SessionFilter filter, Paging paging) {
    Caller caller = Caller.current();
    Specification<Session> wanted =
        filter
            .specification()
            .and(
                (session, query, where) ->
                    caller.role().seesEverySite() ? null : session.get("site").in(caller.sites()))
            .and(
                paging
                    .after(Position::parse)
                    .map(Position::older)
                    .orElse(Specification.unrestricted()));
    return paging.of(
        rows.findBy(wanted, query -> query.sortBy(NEWEST_FIRST).limit(paging.rows()).all()),
        Position::of);
  }

  /** In the order of storing, and without reading what could be damaged. */
  public Page<SessionStamp> stamps(Paging paging) {
    return paging.of(
        rows
            .findStampsByNumberGreaterThanOrderByNumber(
                paging.after(Long::valueOf).orElse(0L), Limit.of(paging.rows()))
            .stream()
            .filter(stamp -> isVisible(stamp.key()))
            .toList(),
        SessionStamp::number);
  }

  private static boolean isVisible(SessionKey key) {
    return Caller.current().sees(key.site());
  }

  private static Problem notFound() {
    return Problem.refusal(HttpStatus.NOT_FOUND, "There is no such session at your sites.");
  }

  /** Where a session stands in the list. */
  private record Position(Instant startedAt, long number) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,15})-(\\d{1,18})");

    static Position of(Session session) {
      return new Position(session.details().startedAt(), session.number());
    }

    static Position parse(String cursor) {
      Matcher parts = FORM.matcher(cursor);
      if (!parts.matches()) {
        throw new IllegalArgumentException(cursor);
      }
      return new Position(
          Instant.ofEpochMilli(Long.parseLong(parts.group(1))), Long.parseLong(parts.group(2)));
    }

    Specification<Session> older() {
      // The first term alone lets the index start at the cursor.
      return (session, query, where) ->
          where.and(
              where.lessThanOrEqualTo(session.get("startedAt"), startedAt),
              where.or(
                  where.lessThan(session.get("startedAt"), startedAt),
                  where.lessThan(session.get("number"), number)));
    }

    @Override
    public String toString() {
      return startedAt.toEpochMilli() + "-" + number;
    }
  }
}
