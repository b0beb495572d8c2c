package org.phaselock.report.bids;

import org.phaselock.analysis.protocol.ConditionPlan;

/**
 * How a condition's sweeps lie end to end. Each takes a segment that holds its epoch and its onset,
 * with zeros between them where the epoch leaves the onset out.
 *
 * @param length of a segment, in samples
 * @param onset its place in a segment
 * @param epoch the place in a segment where the epoch starts
 */
record Segments(int length, int onset, int epoch) {
  static Segments of(ConditionPlan plan) {
    int first = plan.condition().preparation().epoch().firstSample(plan.sampleRateHz());
    int start = Math.min(0, first);
    return new Segments(
        Math.max(1, first + plan.samplesPerChannel()) - start, -start, first - start);
  }

  /** Of the segment with the given index, counted from 0 as the result is. */
  long onsetSample(int index) {
    return (long) index * length + onset;
  }
}
