package org.phaselock.api.audit;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Parameters;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.RowMapper;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** The audit trail's rows. */
@Repository
@Transactional(readOnly = true)
public class AuditEntries {
  private static final String SELECT = "select * from audit";
  private static final RowMapper<AuditEntry> ENTRY =
      (row, index) ->
          new AuditEntry(
              row.getLong("number"),
              row.getTimestamp("at").toInstant(),
              row.getString("actor"),
              row.getObject("account", UUID.class),
              row.getString("action"),
              row.getString("site"),
              row.getString("session"),
              row.getString("detail"),
              row.getString("digest"),
              row.getString("hash"));

  private final JdbcClient database;
  private final JdbcTemplate batches;

  AuditEntries(JdbcClient database, JdbcTemplate batches) {
    this.database = database;
    this.batches = batches;
  }

  /** Links entries to the chain, which stays locked until the transaction ends. */
  @Transactional(propagation = Propagation.MANDATORY)
  void append(List<AuditEntry> drafts) {
    ChainHead head =
        database
            .sql("select number, hash from audit_head for update")
            .query(ChainHead.class)
            .single();
    List<@Nullable Object[]> rows = new ArrayList<>();
    for (AuditEntry draft : drafts) {
      AuditEntry entry = draft.after(head);
      rows.add(
          new @Nullable Object[] {
            entry.number(),
            entry.at().atOffset(ZoneOffset.UTC),
            entry.actor(),
            entry.account(),
            entry.action(),
            entry.site(),
            entry.session(),
            entry.detail(),
            entry.digest(),
            entry.hash()
          });
      head = entry.head();
    }
    batches.batchUpdate(
        "insert into audit (number, at, actor, account, action, site, session, detail, digest, hash) values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        rows);
    database
        .sql("update audit_head set number = ?, hash = ?")
        .params(head.number(), head.hash())
        .update();
  }

  public ChainHead head() {
    return database
        .sql("select number, hash from audit_head")
        .query(ChainHead.class)
        .optional()
        .orElse(ChainHead.EMPTY);
  }

  /** Newest first. */
  Page<AuditEntry> search(AuditFilter filter, Paging paging) {
    // In the order of numbers, a search of last year would first pass over all of this one.
    boolean byTime = Parameters.given(filter.to()).isPresent();
    String key = byTime ? "at desc, number desc" : "number desc";
    String older =
        byTime ? "(at, number) < (select at, number from audit where number = ?)" : "number < ?";
    return paging.of(
        filter
            .where()
            .and(older, paging.after(Long::valueOf))
            .between(database, SELECT, "order by " + key + " limit " + paging.rows())
            .query(ENTRY)
            .list(),
        AuditEntry::number);
  }

  /** Oldest first, holding only a page in memory. */
  public void forEach(AuditFilter filter, Consumer<AuditEntry> reader) {
    long last = Long.MIN_VALUE;
    List<AuditEntry> page;
    do {
      page =
          filter
              .where()
              .and("number > ?", Optional.of(last))
              .between(database, SELECT, "order by number limit " + Paging.LARGEST)
              .query(ENTRY)
              .list();
      for (AuditEntry entry : page) {
        reader.accept(entry);
        last = entry.number();
      }
    } while (page.size() == Paging.LARGEST);
  }

  /** The entries that started, sealed, resumed or amended a session, oldest first. */
  public List<AuditEntry> changesOf(SessionKey session) {
    return database
        .sql(
            SELECT
                + " where session = ? and site = ? and (digest is not null or action in (?, ?)) order by number")
        .params(
            session.id(),
            session.site(),
            Action.SESSION_STARTED.name(),
            Action.SESSION_RESUMED.name())
        .query(ENTRY)
        .list();
  }

  /** The sessions that were started and not erased, but are not in the database. */
  public List<SessionKey> vanishedSessions() {
    return database
        .sql(
            """
        select site, session as id from audit where action = ?
        except select site, session from audit where action = ?
        except select site, id from sessions
        """)
        .params(Action.SESSION_STARTED.name(), Action.SESSION_ERASED.name())
        .query(SessionKey.class)
        .list();
  }
}
