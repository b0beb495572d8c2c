package org.phaselock.analysis.result;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Rejection;

/**
 * Where one condition stands.
 *
 * @param verdict null while it is open
 * @param explanation the verdict, or the progress towards one, in a clinician's words
 * @param stoppedAtSweep accepted and rejected sweeps up to the verdict; null while it is open
 * @param sweepsRemaining an estimate of the accepted sweeps still needed; null once there is a
 *     verdict
 * @param rejections how many sweeps were rejected for each reason that occurred
 * @param control the statistics of the control window, where there is one
 */
public record ConditionResult(
    String condition,
    @Nullable Verdict verdict,
    String explanation,
    @Nullable Integer stoppedAtSweep,
    @Nullable Integer sweepsRemaining,
    int accepted,
    int rejected,
    Map<Rejection, Integer> rejections,
    Evidence evidence,
    Statistics statistics,
    @Nullable Statistics control,
    PublishedRule publishedRule,
    Timing timing,
    List<Warning> warnings) {}
