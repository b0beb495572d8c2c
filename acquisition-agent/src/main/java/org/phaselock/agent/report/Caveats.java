package org.phaselock.agent.report;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.contracts.ConditionReport;

/**
 * An amplifier's alerts, live or stored in a file, that put its verdicts in doubt. They reject no
 * sweep, and come after the session's start has gone out, so the server's results show no trace of
 * them.
 */
public final class Caveats {
  private static final Set<String> CODES = Set.of("WRONG_RATE", "CMS_OUT_OF_RANGE", "BATTERY_LOW");

  private final Map<String, Warning> raised = new TreeMap<>();

  /** An alert counts even once it is over, since its sweeps stay in the average. */
  public void note(List<Warning> alerts) {
    for (Warning alert : alerts) {
      if (CODES.contains(alert.code())) {
        raised.putIfAbsent(alert.code(), alert);
      }
    }
  }

  /** The reports with these among the warnings of each. */
  public List<ConditionReport> addTo(List<ConditionReport> reports) {
    return reports.stream()
        .map(report -> new ConditionReport(addTo(report.result()), report.tracking()))
        .toList();
  }

  private ConditionResult addTo(ConditionResult result) {
    return new ConditionResult(
        result.condition(),
        result.verdict(),
        result.explanation(),
        result.stoppedAtSweep(),
        result.sweepsRemaining(),
        result.accepted(),
        result.rejected(),
        result.rejections(),
        result.evidence(),
        result.statistics(),
        result.control(),
        result.publishedRule(),
        result.timing(),
        Stream.concat(result.warnings().stream(), raised.values().stream()).toList());
  }
}
