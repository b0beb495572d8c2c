package org.phaselock.report.bids;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;

/**
 * One sweep's place in a run.
 *
 * @param sample of its onset, counted from 0
 */
record Event(
    long sample,
    int sweep,
    Polarity polarity,
    @Nullable Rejection rejection,
    @Nullable Double recordedSeconds) {
  static final int POSITIVE = 1;
  static final int NEGATIVE = 2;
  private static final int REJECTED = 10;

  /** A rejected sweep has a code of its own, so that nobody averages it by mistake. */
  int code() {
    return (polarity == Polarity.POSITIVE ? POSITIVE : NEGATIVE)
        + (rejection == null ? 0 : REJECTED);
  }

  /** As BrainVision names a stimulus. */
  static String marker(int code) {
    return Text.format("S%3d", code);
  }
}
