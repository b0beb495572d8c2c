package org.phaselock.api.session;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.api.database.DamagedRecord;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.support.TransactionTemplate;

/** The message that opened each session. It never changes, so plans in use are kept in memory. */
@Repository
public class Plans {
  private static final int CACHED_BYTES = 32 << 20;

  /** What a decoded plan takes beyond its message, roughly. */
  private static final int OVERHEAD_BYTES = 4096;

  private record Cached(SessionPlan plan, int bytes) {}

  private final Cache<Long, Cached> cache =
      Caffeine.newBuilder()
          .maximumWeight(CACHED_BYTES)
          .<Long, Cached>weigher((number, cached) -> cached.bytes())
          .expireAfterAccess(Duration.ofMinutes(2))
          .build();
  private final JdbcClient database;
  private final TransactionTemplate transactions;

  Plans(JdbcClient database, TransactionTemplate transactions) {
    this.database = database;
    this.transactions = transactions;
  }

  public SessionPlan of(Session session) {
    Cached cached = cache.getIfPresent(session.number());
    if (cached == null) {
      byte[] message = messageOf(session);
      cached = new Cached(decode(message).plan(), message.length + OVERHEAD_BYTES);
      cache.put(session.number(), cached);
    }
    return cached.plan();
  }

  /** As it is in the database now. Its details are those from before any correction. */
  public SweepsMessage.Start startOf(Session session) {
    return decode(messageOf(session));
  }

  public byte[] messageOf(Session session) {
    return transactions.execute(
        status ->
            database
                .sql("select message from starts where session = ?")
                .param(session.number())
                .query((row, index) -> row.getBytes(1))
                .optional()
                .orElseThrow(() -> new DamagedRecord("The session's plan is missing.")));
  }

  void store(Session session, SweepsMessage.Start start) {
    database
        .sql("insert into starts (session, site, message) values (?, ?, ?)")
        .params(session.number(), session.key().site(), SweepsMessage.CODEC.encode(start))
        .update();
  }

  private static SweepsMessage.Start decode(byte[] message) {
    if (DamagedRecord.decode(SweepsMessage.CODEC, message) instanceof SweepsMessage.Start start) {
      return start;
    }
    throw new DamagedRecord("The session's plan is another kind of message.");
  }
}
