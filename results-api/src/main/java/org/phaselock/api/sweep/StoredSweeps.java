package org.phaselock.api.sweep;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.audit.Digest;
import org.phaselock.api.database.DamagedRecord;
import org.phaselock.api.database.Frames;
import org.phaselock.api.session.Session;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Writes and reads chunks of sweeps. A chunk is never changed. */
@Repository
@Transactional(readOnly = true)
public class StoredSweeps {
  /** Rows that the driver holds at a time; a chunk is about 1 MB at most. */
  private static final int FETCHED_CHUNKS = 16;

  private final JdbcClient database;
  private final JdbcTemplate batches;

  StoredSweeps(JdbcClient database, JdbcTemplate batches) {
    this.database = database;
    this.batches = batches;
  }

  @Transactional(propagation = Propagation.MANDATORY)
  public void store(SweepBatch batch) {
    batches.batchUpdate(
        "insert into sweep_chunks (session, site, condition, first_sweep, last_sweep, digest, data) values (?, ?, ?, ?, ?, ?, ?)",
        batch.rows());
  }

  /** Gives the accepted and rejected sweeps that a condition's result rests on, in order. */
  public void read(Session session, int condition, Consumer<Sweep> reader) {
    readAfter(session, condition, 0, reader);
  }

  /** Like {@link #read}, from the sweep that follows the one with this number. */
  public void readAfter(Session session, int condition, int after, Consumer<Sweep> reader) {
    int last = session.condition(condition).sweepsReadable();
    AtomicInteger given = new AtomicInteger(after);
    database
        .sql(
            "select data from sweep_chunks where session = ? and condition = ? and last_sweep > ? and first_sweep <= ? order by last_sweep")
        .params(session.number(), condition, after, last)
        .withFetchSize(FETCHED_CHUNKS)
        .query(
            row -> {
              for (SweepsMessage message : Frames.unpack(row.getBytes(1), SweepsMessage.CODEC)) {
                if (message instanceof SweepsMessage.Data data
                    && data.sweep().number() == given.get() + 1
                    && given.get() < last) {
                  given.incrementAndGet();
                  reader.accept(data.sweep());
                }
              }
            });
    if (given.get() < last) {
      throw new DamagedRecord(
          "Sweep %d of condition %d is missing from the database.", given.get() + 1, condition);
    }
  }

  /**
   * Adds the sealed chunks' places and digests.
   *
   * @param reread whether to hash the sweeps anew, and not take the digests from their arrival
   */
  public void addTo(Digest digest, Session session, boolean reread) {
    database
        .sql(
            "select condition, first_sweep, last_sweep, case when ? then sha256(data) else digest end from sweep_chunks where session = ? order by condition, last_sweep")
        .params(reread, session.number())
        .query(
            row -> {
              // A late spool may add sweeps ahead of the news that the session goes on.
              if (session.isFinal()
                  || row.getInt(2) <= session.condition(row.getInt(1)).sweepsSealed()) {
                digest.add(row.getInt(1), row.getInt(2), row.getInt(3)).addBytes(row.getBytes(4));
              }
            });
  }
}
