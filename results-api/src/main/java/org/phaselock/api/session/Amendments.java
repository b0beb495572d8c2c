package org.phaselock.api.session;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditEntry;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.web.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/** The notes, reviews and corrections of sessions. The audit trail vouches for each. */
@Repository
@Transactional
public class Amendments {
  private static final int MOST_PER_SESSION = 500;
  private static final Map<Class<? extends Amendment>, Action> ACTIONS =
      Map.of(
          Note.class,
          Action.NOTE_ADDED,
          Review.class,
          Action.SESSION_REVIEWED,
          Correction.class,
          Action.SESSION_CORRECTED);

  /** Its kind is the name of the action that added it. */
  private record Row(String kind, String content) {
    String digest() {
      return new Digest().add(kind, content).hex();
    }
  }

  private final JsonMapper json = JsonMapper.shared();
  private final JdbcClient database;
  private final AuditTrail trail;

  Amendments(JdbcClient database, AuditTrail trail) {
    this.database = database;
    this.trail = trail;
  }

  public static boolean isVouchedForBy(AuditEntry entry) {
    return ACTIONS.values().stream().anyMatch(entry::is);
  }

  /** Adds to a session that the transaction has locked. */
  @Transactional(propagation = Propagation.MANDATORY)
  public <A extends Amendment> A add(Session session, A amendment, @Nullable String detail) {
    if (rows(session).size() >= MOST_PER_SESSION) {
      throw Problem.conflict(
          "A session can have at most %d notes, reviews and corrections.", MOST_PER_SESSION);
    }
    Action action = requireNonNull(ACTIONS.get(amendment.getClass()));
    Row row = new Row(action.name(), json.writeValueAsString(amendment));
    database
        .sql("insert into amendments (session, site, kind, content) values (?, ?, ?, ?)")
        .params(session.number(), session.key().site(), row.kind(), row.content())
        .update();
    session.apply(amendment);
    trail.vouch(action, session.key(), detail, row.digest());
    return amendment;
  }

  /** Oldest first. */
  public History of(Session session) {
    List<Row> rows = rows(session);
    return new History(
        read(rows, Note.class), read(rows, Review.class), read(rows, Correction.class));
  }

  /** Oldest first, computed from what is stored now. */
  public List<String> digestsOf(Session session) {
    return rows(session).stream().map(Row::digest).toList();
  }

  private <A extends Amendment> List<A> read(List<Row> rows, Class<A> type) {
    String kind = requireNonNull(ACTIONS.get(type)).name();
    return rows.stream()
        .filter(row -> row.kind().equals(kind))
        .map(row -> json.readValue(row.content(), type))
        .toList();
  }

  private List<Row> rows(Session session) {
    return database
        .sql("select kind, content from amendments where session = ? order by number")
        .param(session.number())
        .query((row, index) -> new Row(row.getString(1), row.getString(2)))
        .list();
  }
}
