package org.phaselock.report.table;

import java.util.List;
import org.phaselock.analysis.comparison.Method;
import org.phaselock.analysis.comparison.Outcome;

/** What one method found in one condition of one subject of a cohort. */
public record OutcomeRow(
    SessionLabel session, boolean fixedCount, String condition, Method method, Outcome outcome) {
  public static final List<Column<OutcomeRow>> COLUMNS =
      SessionLabel.before(
          OutcomeRow::session,
          List.of(
              new Column<>("fixedCount", OutcomeRow::fixedCount),
              new Column<>("condition", OutcomeRow::condition),
              new Column<>("method", OutcomeRow::method),
              Column.of("detected", OutcomeRow::outcome, Outcome::detected),
              Column.of("sweepsToDetect", OutcomeRow::outcome, Outcome::sweeps),
              Column.of("secondsToDetect", OutcomeRow::outcome, Outcome::seconds)));
}
