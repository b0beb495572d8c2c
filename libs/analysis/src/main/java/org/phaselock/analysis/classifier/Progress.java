package org.phaselock.analysis.classifier;

/** Watches a training, and may end it. Its methods are called from the training's threads. */
public interface Progress {
  /** The parts of a training, in order. */
  enum Phase {
    /** Counts recordings. */
    AVERAGING,
    /** Counts the cells of the grid. */
    FITTING
  }

  /** One call at a time, and within a phase {@code done} only rises. */
  void advanced(Phase phase, int done, int total);

  /** Asked many times a second. Once true, the training throws a CancellationException. */
  default boolean cancelled() {
    return false;
  }
}
