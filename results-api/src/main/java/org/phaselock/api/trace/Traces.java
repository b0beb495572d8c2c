package org.phaselock.api.trace;

import java.util.List;
import java.util.stream.LongStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.api.database.Frames;
import org.phaselock.api.session.Session;
import org.phaselock.contracts.Codec;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Propagation;
import org.springframework.transaction.annotation.Transactional;

/** Each condition's statistics after every accepted sweep, in chunks. */
@Repository
@Transactional(readOnly = true)
public class Traces {
  static final Codec<TracePoint> POINT =
      Codec.of(TracePoint.class, org.phaselock.contracts.wire.TracePoint.getDefaultInstance());

  private final JdbcClient database;
  private final JdbcTemplate batches;

  Traces(JdbcClient database, JdbcTemplate batches) {
    this.database = database;
    this.batches = batches;
  }

  @Transactional(propagation = Propagation.MANDATORY)
  public void store(TraceBatch batch) {
    batches.batchUpdate(
        "insert into trace_chunks (session, site, condition, last_sweep, data) values (?, ?, ?, ?, ?)",
        batch.rows());
  }

  public List<TracePoint> all(Session session, int condition) {
    return after(session, condition, 0);
  }

  List<TracePoint> after(Session session, int condition, int sweep) {
    int last = session.condition(condition).sweepsAnalysed();
    return database
        .sql(
            "select data from trace_chunks where session = ? and condition = ? and last_sweep > ? order by last_sweep")
        .params(session.number(), condition, sweep)
        .query((row, index) -> Frames.unpack(row.getBytes(1), POINT))
        .list()
        .stream()
        .flatMap(List::stream)
        .filter(point -> point.sweep() > sweep && point.sweep() <= last)
        .toList();
  }

  /** At most {@code most} points, evenly spread, with the first and the last among them. */
  public static List<TracePoint> thinned(List<TracePoint> points, int most) {
    BadInput.require(most >= 2, "`points` must be at least 2, but is %d.", most);
    return points.size() <= most
        ? points
        : LongStream.range(0, most)
            .mapToObj(i -> points.get((int) (i * (points.size() - 1) / (most - 1))))
            .toList();
  }
}
