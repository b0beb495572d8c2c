package org.phaselock.api.trace;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.api.database.Frames;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.StoredCondition;

/** Trace points on their way into the database. */
public final class TraceBatch {
  private final List<Object[]> rows = new ArrayList<>();

  /** Takes those of the points that are new. */
  public void add(Session session, int condition, List<TracePoint> points) {
    StoredCondition stored = session.condition(condition);
    List<TracePoint> fresh =
        points.stream().filter(point -> point.sweep() > stored.sweepsTraced()).toList();
    if (!fresh.isEmpty()) {
      stored.tracedUpTo(fresh.get(fresh.size() - 1).sweep());
      rows.add(
          new Object[] {
            session.number(),
            session.key().site(),
            condition,
            stored.sweepsTraced(),
            Frames.pack(fresh.stream().map(Traces.POINT::encode).toList())
          });
    }
  }

  List<Object[]> rows() {
    return rows;
  }
}
