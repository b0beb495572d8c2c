package org.phaselock.analysis.sweep;

import java.util.List;

/**
 * The next stretch of a continuous recording.
 *
 * <p>Data of a known length is missing where {@code firstSample} is past the end of the block
 * before.
 *
 * @param firstSample zero-based; never before the end of the block before
 * @param sampleCount of each channel; may be 0 in a block that only carries triggers
 * @param microvolts a row for each channel asked for, which the receiver may keep
 * @param triggers in order of time across blocks. One may come any time ahead of its data, or up to
 *     {@link #LATEST_TRIGGER_SECONDS} after it
 * @param afterBreak whether an unknown time passed since the block before, as between the trials of
 *     an epoched file or after a reconnection
 */
public record SignalBlock(
    long firstSample,
    int sampleCount,
    double[][] microvolts,
    List<Trigger> triggers,
    boolean afterBreak) {
  public static final double LATEST_TRIGGER_SECONDS = 2;
}
