package org.phaselock.analysis.pitch;

import java.util.Collections;
import java.util.List;

/**
 * The counts of accepted sweeps at which pitch is measured (Jeng et al., doi:10.3766/jaaa.16135).
 */
public final class Checkpoints {
  public static final List<Integer> ALL =
      List.of(
          1, 10, 20, 50, 100, 200, 500, 800, 1000, 1200, 1400, 1600, 1800, 2000, 2200, 2400, 2600,
          2800, 3000, 3500, 4000, 5000, 6000, 7000, 8000);

  public static final int LAST = ALL.get(ALL.size() - 1);

  private Checkpoints() {}

  public static boolean includes(int accepted) {
    return Collections.binarySearch(ALL, accepted) >= 0;
  }
}
