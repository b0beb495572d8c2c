package org.phaselock.api.erasure;

import java.util.List;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.setaside.SetAsideMessages;
import org.phaselock.api.web.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** Deletes sessions with all that hangs on them, and remembers their ids. */
@Repository
@Transactional
public class Erasures {
  private final JdbcClient database;
  private final Sessions sessions;
  private final SetAsideMessages setAside;
  private final AuditTrail trail;

  Erasures(JdbcClient database, Sessions sessions, SetAsideMessages setAside, AuditTrail trail) {
    this.database = database;
    this.sessions = sessions;
    this.setAside = setAside;
    this.trail = trail;
  }

  public boolean includes(SessionKey key) {
    return database
        .sql("select exists (select from erased_sessions where id = ? and site = ?)")
        .params(key.id(), key.site())
        .query(Boolean.class)
        .single();
  }

  /** Gives the ids of the sessions that it erased. */
  List<String> erase(String site, String subject) {
    List<Session> found = sessions.lockAllOf(site, subject);
    if (found.isEmpty()) {
      throw Problem.notFound(
          "The site `%s` has no session of this subject. The pseudonym must match exactly.", site);
    }
    for (Session session : found) {
      SessionKey key = session.key();
      database.sql("delete from sessions where number = ?").param(session.number()).update();
      database
          .sql("insert into erased_sessions (id, site) values (?, ?)")
          .params(key.id(), key.site())
          .update();
      setAside.erase(key);
      trail.record(Action.SESSION_ERASED, key, null);
    }
    return found.stream().map(session -> session.key().id()).toList();
  }
}
