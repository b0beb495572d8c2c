package org.phaselock.agent.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.session.Summaries;
import org.phaselock.contracts.ConditionReport;

/** Prints a session's results: a line of JSON for each condition, or text for people. */
public final class ResultPrinter {
  private final PrintWriter out;
  private final boolean json;

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Origin(String source, @Nullable String session) {}

  /** A level's line repeats the threshold of its series, so that every line is a condition. */
  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Place(
      @Nullable Double level,
      SessionSummary.@Nullable Threshold threshold,
      @Nullable String vowel,
      @Nullable String band) {}

  public ResultPrinter(PrintWriter out, boolean json) {
    this.out = out;
    this.json = json;
  }

  /** {@code reports} are in the order of the plan's conditions. */
  public void print(
      String source, @Nullable String session, SessionPlan plan, List<ConditionReport> reports) {
    SessionSummary summary =
        Summaries.of(plan, reports.stream().map(ConditionReport::result).toList());
    if (json) {
      for (int c = 0; c < reports.size(); c++) {
        JsonLines.print(
            out,
            new Origin(source, session),
            reports.get(c).result(),
            place(plan.conditions().get(c).condition().placement(), summary),
            reports.get(c).tracking());
      }
    } else {
      out.println(
          Text.format(
              "%s, protocol %s%s",
              source, plan.protocol(), session == null ? "" : ", session " + session));
      ResultText.lines(reports, summary).forEach(out::println);
    }
    out.flush();
  }

  private static Place place(Placement placement, SessionSummary summary) {
    return new Place(
        placement.level(),
        summary.thresholds().stream()
            .filter(
                t -> placement.level() != null && Objects.equals(t.series(), placement.series()))
            .findFirst()
            .orElse(null),
        placement.vowel(),
        placement.band());
  }
}
