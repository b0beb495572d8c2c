package org.phaselock.analysis.sweep;

/**
 * A mark in a recording.
 *
 * @param sample zero-based, on the same count as {@link SignalBlock#firstSample}
 * @param code a whole number in decimal digits, or a label
 */
public record Trigger(long sample, String code) {}
