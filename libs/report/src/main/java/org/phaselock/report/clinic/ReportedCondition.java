package org.phaselock.report.clinic;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.contracts.Tracking;

/**
 * One condition of a report.
 *
 * @param waveform null without accepted sweeps
 * @param remarks further sentences, such as a place among norms or the classifier's opinion
 */
public record ReportedCondition(
    ConditionPlan plan,
    ConditionResult result,
    @Nullable Tracking tracking,
    @Nullable Waveform waveform,
    List<TracePoint> trace,
    List<String> remarks) {}
