package org.phaselock.report.table;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.phaselock.contracts.SessionDetails;

/** What tells a session's rows from another's. */
public record SessionLabel(String id, String site, String protocol, SessionDetails details) {
  /** The columns with which a table of several sessions starts, followed by its own. */
  static <T> List<Column<T>> before(Function<T, SessionLabel> label, List<Column<T>> own) {
    List<Column<T>> first =
        List.of(
            new Column<>("session", row -> label.apply(row).id()),
            new Column<>("site", row -> label.apply(row).site()),
            new Column<>("subject", row -> label.apply(row).details().subject()),
            new Column<>("ageGroup", row -> label.apply(row).details().ageGroup()),
            new Column<>("ageDays", row -> label.apply(row).details().ageDays()),
            new Column<>("ear", row -> label.apply(row).details().ear()),
            new Column<>("startedAt", row -> label.apply(row).details().startedAt()),
            new Column<>("simulated", row -> label.apply(row).details().simulated()),
            new Column<>("protocol", row -> label.apply(row).protocol()));
    return Stream.concat(first.stream(), own.stream()).toList();
  }
}
