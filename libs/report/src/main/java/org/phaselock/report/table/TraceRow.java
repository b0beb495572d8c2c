package org.phaselock.report.table;

import java.util.List;
import org.phaselock.analysis.result.TracePoint;

/** A condition's statistics after one sweep. */
public record TraceRow(String condition, TracePoint point) {
  public static final List<Column<TraceRow>> COLUMNS =
      List.of(
          new Column<>("condition", TraceRow::condition),
          Column.of("sweep", TraceRow::point, TracePoint::sweep),
          Column.of("accepted", TraceRow::point, TracePoint::accepted),
          Column.of("logE", TraceRow::point, TracePoint::logE),
          Column.of("hotellingT2", TraceRow::point, TracePoint::t2),
          Column.of("hotellingP", TraceRow::point, TracePoint::hotellingP),
          Column.of("publishedF", TraceRow::point, TracePoint::f),
          Column.of("fsp", TraceRow::point, TracePoint::fsp),
          Column.of(
              "residualNoiseMicrovolts", TraceRow::point, TracePoint::residualNoiseMicrovolts));
}
