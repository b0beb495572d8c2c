package org.phaselock.analysis.session;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.result.Timing;
import org.phaselock.analysis.result.Verdict;

/** The part of a {@link ConditionResult} that the verdict makes, under the same names. */
public record Standing(
    @Nullable Verdict verdict,
    String explanation,
    @Nullable Integer stoppedAtSweep,
    @Nullable Integer sweepsRemaining,
    Evidence evidence,
    Timing timing,
    List<Warning> warnings) {}
