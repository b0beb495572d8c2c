package org.phaselock.api.norm;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.phaselock.analysis.norm.NormGroup;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.access.Caller;
import org.phaselock.api.database.Where;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionStamp;
import org.phaselock.api.session.Sessions;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.Tracking;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * The reviewed recordings of all sites, whoever asks. Nothing is stored: a review, a correction or
 * an erasure shows in the next answer, and only sessions that changed are read again.
 */
@Repository
class NormMembers {
  private static final int CACHED_SESSIONS = 50_000;

  /** A pseudonym means one person only within its site. */
  record Subject(String site, String pseudonym) {}

  private record Row(SessionStamp stamp, Subject subject) {}

  private final Cache<SessionStamp, Map<NormGroup, List<PitchPoint>>> contributions =
      Caffeine.newBuilder().maximumSize(CACHED_SESSIONS).build();
  private final JdbcClient database;
  private final TransactionTemplate ownTransaction;
  private final Sessions sessions;
  private final Plans plans;

  NormMembers(
      JdbcClient database,
      PlatformTransactionManager transactions,
      Sessions sessions,
      Plans plans) {
    this.database = database;
    this.sessions = sessions;
    this.plans = plans;

    // The caller's transaction would see the caller's sites alone.
    ownTransaction = new TransactionTemplate(transactions);
    ownTransaction.setPropagationBehavior(TransactionDefinition.PROPAGATION_REQUIRES_NEW);
    ownTransaction.setReadOnly(true);
  }

  /** Each subject's latest recording in each group, of one protocol or of all. */
  Map<NormGroup, Map<Subject, List<PitchPoint>>> byGroup(Optional<String> protocol) {
    return Caller.SYSTEM.call(() -> ownTransaction.execute(status -> read(protocol)));
  }

  private Map<NormGroup, Map<Subject, List<PitchPoint>>> read(Optional<String> protocol) {
    List<Row> rows =
        new Where()
            .and("protocol = ?", protocol)
            .between(
                database,
                """
            select number, site, id, version, subject, started_at from (
              select * from sessions
              where review = 'ACCEPTED' and state = 'FINISHED' and age_group is not null
                and exists (select from conditions where session = number and tracking is not null)
            ) as reviewed""",
                "order by started_at desc, number desc")
            .query(
                (row, index) ->
                    new Row(
                        new SessionStamp(
                            row.getLong(1), row.getString(2), row.getString(3), row.getLong(4)),
                        new Subject(row.getString(2), row.getString(5))))
            .list();
    Map<NormGroup, Map<Subject, List<PitchPoint>>> groups = new LinkedHashMap<>();
    for (Row row : rows) {
      contributions
          .get(
              row.stamp(),
              stamp -> sessions.find(stamp.key()).map(this::contribution).orElse(Map.of()))
          .forEach(
              (group, pitch) ->
                  groups
                      .computeIfAbsent(group, key -> new LinkedHashMap<>())
                      .putIfAbsent(row.subject(), pitch));
    }
    return groups;
  }

  private Map<NormGroup, List<PitchPoint>> contribution(Session session) {
    Map<NormGroup, List<PitchPoint>> found = new LinkedHashMap<>();
    for (int position : session.positionsWith(Verdict.PRESENT)) {
      Tracking tracking = session.condition(position).report().tracking();
      if (tracking != null) {
        groupOf(session, position).ifPresent(group -> found.put(group, tracking.pitch()));
      }
    }
    return found;
  }

  /** Empty without an age group, and for a condition that tracks no pitch. */
  Optional<NormGroup> groupOf(Session session, int position) {
    SessionDetails details = session.details();
    return Optional.ofNullable(details.ageGroup())
        .flatMap(
            ageGroup ->
                NormGroup.of(
                    session.protocol(),
                    plans.of(session).conditions().get(position),
                    ageGroup,
                    details.simulated()));
  }
}
