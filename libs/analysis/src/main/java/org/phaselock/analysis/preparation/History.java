package org.phaselock.analysis.preparation;

import java.util.Arrays;

/** The latest part of a signal, addressed by sample number. */
final class History {
  private double[] samples = new double[1024];
  private long first;
  private int size;
  private long needed;

  void restartAt(long sample) {
    first = sample;
    needed = sample;
    size = 0;
  }

  /** The number of the next sample. */
  long end() {
    return first + size;
  }

  void append(double[] more) {
    if (size + more.length > samples.length) {
      int dropped = (int) (Math.min(needed, end()) - first);
      size -= dropped;
      first += dropped;
      double[] target =
          2 * (size + more.length) > samples.length
              ? new double[2 * (size + more.length)]
              : samples;
      System.arraycopy(samples, dropped, target, 0, size);
      samples = target;
    }
    System.arraycopy(more, 0, samples, size, more.length);
    size += more.length;
  }

  void forgetBefore(long sample) {
    needed = Math.max(needed, sample);
  }

  /** The oldest sample that has not been forgotten. */
  long start() {
    return needed;
  }

  /** A copy; before the start and after the end, the nearest sample is repeated. */
  double[] read(long from, long to) {
    double[] out = new double[(int) (to - from)];
    int before = (int) Math.max(0, needed - from);
    int inside = (int) (Math.min(to, end()) - from) - before;
    System.arraycopy(samples, (int) (from + before - first), out, before, inside);
    Arrays.fill(out, 0, before, out[before]);
    Arrays.fill(out, before + inside, out.length, out[before + inside - 1]);
    return out;
  }
}
