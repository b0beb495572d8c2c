package org.phaselock.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * How long a condition took. Seconds count from its first onset, and are null where times are
 * unknown.
 *
 * @param firstOnsetSeconds since the recording began
 * @param elapsedSeconds to its latest sweep
 * @param acceptedAtVerdict null while it is open
 * @param acceptedAtDetection of a PRESENT: where {@code stopOn: detection} would have stopped
 */
public record Timing(
    @Nullable Double firstOnsetSeconds,
    @Nullable Double elapsedSeconds,
    @Nullable Integer acceptedAtVerdict,
    @Nullable Double secondsAtVerdict,
    @Nullable Integer acceptedAtDetection,
    @Nullable Double secondsAtDetection) {}
