package org.phaselock.analysis.statistics;

import org.jspecify.annotations.Nullable;

/**
 * The papers' stop rule: the first sweep at which p reaches a level and stays there for 25 more.
 */
public final class HeldRule {
  public static final int HOLD = 25;
  public static final double PUBLISHED_LEVEL = 0.01;

  private final double level;
  private int run;
  private int runStart;
  private @Nullable Double runStartSeconds;

  public HeldRule(double level) {
    this.level = level;
  }

  /** Takes the p after an accepted sweep; null where it cannot be computed. */
  public void accept(int sweeps, @Nullable Double seconds, @Nullable Double p) {
    if (fired()) {
      return;
    }
    if (p == null || p > level) {
      run = 0;
    } else if (run++ == 0) {
      runStart = sweeps;
      runStartSeconds = seconds;
    }
  }

  public boolean fired() {
    return run > HOLD;
  }

  /** The accepted sweeps at the start of the hold; null until the hold is complete. */
  public @Nullable Integer sweeps() {
    return fired() ? runStart : null;
  }

  public @Nullable Double seconds() {
    return fired() ? runStartSeconds : null;
  }
}
