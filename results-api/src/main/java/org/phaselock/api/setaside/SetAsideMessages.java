package org.phaselock.api.setaside;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.database.Where;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Parameters;
import org.phaselock.contracts.SetAside;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;

/** The list of messages that were set aside. The messages themselves stay on the broker. */
@Repository
@Transactional
public class SetAsideMessages {
  private static final int LONGEST_REASON = 1000;

  /**
   * Where a message is, and what was wrong with it.
   *
   * @param session null where its key was no session's id
   */
  record SetAsideMessage(
      long number,
      Instant at,
      String site,
      @Nullable String session,
      String topic,
      int partition,
      long offset,
      String reason) {}

  private final JdbcClient database;
  private final Counter counted;
  private final Clock clock;

  SetAsideMessages(JdbcClient database, MeterRegistry meters, Clock clock) {
    this.database = database;
    this.counted = meters.counter("phaselock.messages.set.aside", "service", "results-api");
    this.clock = clock;
  }

  /** Lists and counts a message that this service could not use. */
  public void add(SessionKey key, SetAside message) {
    list(key, message);
    counted.increment();
  }

  /** Lists a message once, however many services report it. */
  public void list(SessionKey key, SetAside message) {
    String reason = message.reason().replaceAll("\\p{Cntrl}", " ");
    database
        .sql(
            "insert into set_aside (at, site, session, topic, partition, \"offset\", reason) values (?, ?, nullif(?, ?), ?, ?, ?, left(?, ?)) on conflict do nothing")
        .params(
            OffsetDateTime.now(clock),
            key.site(),
            key.id(),
            SetAside.NO_SESSION,
            message.topic(),
            message.partition(),
            message.offset(),
            reason,
            LONGEST_REASON)
        .update();
  }

  public void erase(SessionKey key) {
    database
        .sql("delete from set_aside where site = ? and session = ?")
        .params(key.site(), key.id())
        .update();
  }

  Page<SetAsideMessage> page(@Nullable String site, @Nullable String session, Paging paging) {
    return paging.of(
        new Where()
            .and("site = ?", Parameters.given(site))
            .and("session = ?", Parameters.given(session))
            .and("number < ?", paging.after(Long::valueOf))
            .between(
                database, "select * from set_aside", "order by number desc limit " + paging.rows())
            .query(SetAsideMessage.class)
            .list(),
        SetAsideMessage::number);
  }
}
