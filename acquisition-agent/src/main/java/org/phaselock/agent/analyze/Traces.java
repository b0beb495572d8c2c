package org.phaselock.agent.analyze;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.sweep.Sweep;

/** Each condition's statistics over its sweeps, as densely as a printed plot can show them. */
final class Traces {
  /** A point is kept once the sweeps have grown by this factor, so all of the first 200 are. */
  private static final double GROWTH = 1.005;

  private final Map<Integer, List<TracePoint>> byCondition = new HashMap<>();

  void watch(Sweep sweep, ConditionAnalysis analysis) {
    List<TracePoint> trace =
        byCondition.computeIfAbsent(sweep.condition(), index -> new ArrayList<>());
    int last = trace.isEmpty() ? 0 : trace.get(trace.size() - 1).accepted();
    if (analysis.accepted() > GROWTH * last) {
      trace.add(analysis.tracePoint());
    }
  }

  /** Ends with the analysis's latest point. */
  List<TracePoint> of(int condition, ConditionAnalysis analysis) {
    return Stream.concat(
            byCondition.getOrDefault(condition, List.of()).stream(),
            Stream.of(analysis.tracePoint()))
        .toList();
  }
}
