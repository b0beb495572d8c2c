package org.phaselock.analysis.pitch;

final class Peaks {
  private Peaks() {}

  /** The first position of the largest value from {@code first} to {@code last} inclusive. */
  static int highest(double[] values, int first, int last) {
    int best = first;
    for (int i = first + 1; i <= last; i++) {
      if (values[i] > values[best]) {
        best = i;
      }
    }
    return best;
  }
}
