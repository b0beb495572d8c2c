package org.phaselock.analysis.comparison;

import org.jspecify.annotations.Nullable;

/**
 * What one method found in one condition of one subject.
 *
 * @param sweeps accepted until the detection; null without one, and for a method that looks once
 * @param seconds the same in time, where the source holds times
 */
public record Outcome(boolean detected, @Nullable Integer sweeps, @Nullable Double seconds) {}
