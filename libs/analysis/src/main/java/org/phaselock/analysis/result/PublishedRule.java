package org.phaselock.analysis.result;

import org.jspecify.annotations.Nullable;

/**
 * When the papers' stop rule would have fired; null where it has not. It is reported for comparison
 * and stops nothing, because it fires on noise far more often than it claims.
 *
 * @param hotelling in accepted sweeps
 * @param f in accepted sweeps
 * @param hotellingSeconds since the condition's first stimulus, where times are known
 */
public record PublishedRule(
    @Nullable Integer hotelling,
    @Nullable Integer f,
    @Nullable Double hotellingSeconds,
    @Nullable Double fSeconds) {}
