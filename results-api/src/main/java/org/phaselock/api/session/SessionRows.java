package org.phaselock.api.session;

import jakarta.persistence.LockModeType;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.springframework.data.domain.Limit;
import org.springframework.data.jpa.repository.JpaSpecificationExecutor;
import org.springframework.data.jpa.repository.Lock;
import org.springframework.data.jpa.repository.Query;
import org.springframework.data.repository.Repository;

/** The table of sessions. Only {@link Sessions} uses it, and checks the site. */
interface SessionRows extends Repository<Session, Long>, JpaSpecificationExecutor<Session> {
  Session save(Session session);

  Optional<Session> findBySiteAndId(String site, String id);

  // Polls use these two. A query that is written out is planned once, a derived one at each call.
  @Query("from Session s left join fetch s.conditions where s.number = :number")
  Optional<Session> findByNumber(long number);

  @Query(
      "select new org.phaselock.api.session.SessionStamp(s.number, s.site, s.id, s.version) from Session s where s.id = :id")
  List<SessionStamp> findStampsById(String id);

  List<SessionStamp> findStampsByNumberGreaterThanOrderByNumber(long after, Limit limit);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  Optional<Session> findLockedByNumber(long number);

  /** Locks are taken in one order everywhere, so that they cannot deadlock. */
  @Lock(LockModeType.PESSIMISTIC_WRITE)
  List<Session> findLockedByIdInOrderByNumber(Collection<String> ids);

  @Lock(LockModeType.PESSIMISTIC_WRITE)
  List<Session> findLockedBySiteAndParticularsSubjectOrderByNumber(String site, String subject);
}
