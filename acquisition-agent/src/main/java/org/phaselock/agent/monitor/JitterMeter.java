package org.phaselock.agent.monitor;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/**
 * The spread of the time from one trigger to the next. Stimuli may differ in length, so an interval
 * is compared only with others after the same condition. Pauses and missed triggers are left out.
 */
final class JitterMeter {
  private static final int INTERVALS_KEPT = 200;
  private static final int FEWEST_INTERVALS = 10;
  private static final double WIDEST_SHARE = 0.25;

  private final Map<Integer, Recent> intervalsMs = new HashMap<>();
  private @Nullable Double lastOnsetSeconds;
  private int lastCondition;

  void accept(Sweep sweep) {
    Double onsetSeconds = sweep.onsetSeconds();
    if (onsetSeconds != null && lastOnsetSeconds != null && onsetSeconds > lastOnsetSeconds) {
      intervalsMs
          .computeIfAbsent(lastCondition, condition -> new Recent(INTERVALS_KEPT))
          .add(1000 * (onsetSeconds - lastOnsetSeconds));
    }
    lastOnsetSeconds = sweep.rejection() == Rejection.GAP ? null : onsetSeconds;
    lastCondition = sweep.condition();
  }

  /** The pooled standard deviation; null while there are too few intervals. */
  @Nullable Double spreadMs() {
    double squares = 0;
    int degrees = 0;
    for (Recent intervals : intervalsMs.values()) {
      double usual = requireNonNull(intervals.median());
      double[] regular =
          intervals.stream().filter(ms -> Math.abs(ms - usual) <= WIDEST_SHARE * usual).toArray();
      if (regular.length > 1) {
        squares += Vectors.variance(regular) * (regular.length - 1);
        degrees += regular.length - 1;
      }
    }
    return degrees < FEWEST_INTERVALS ? null : Math.sqrt(squares / degrees);
  }
}
