package org.phaselock.contracts;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.ConditionResult;

/**
 * All that the server found in one condition.
 *
 * @param tracking null where the protocol tracks no pitch, or no sweep was accepted
 */
public record ConditionReport(ConditionResult result, @Nullable Tracking tracking) {}
