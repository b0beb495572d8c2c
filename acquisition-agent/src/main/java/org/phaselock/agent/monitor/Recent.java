package org.phaselock.agent.monitor;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/** The latest few values of a measure. */
final class Recent {
  private final double[] values;
  private long added;

  Recent(int capacity) {
    values = new double[capacity];
  }

  void add(double value) {
    values[(int) (added++ % values.length)] = value;
  }

  int count() {
    return (int) Math.min(added, values.length);
  }

  DoubleStream stream() {
    return Arrays.stream(values, 0, count());
  }

  /** Null without values. */
  @Nullable Double median() {
    return added == 0 ? null : stream().sorted().toArray()[count() / 2];
  }
}
