package org.phaselock.analysis.classifier;

/** Watches a training, and may end it. Its methods are called from the training's threads. */
public interface Progress {
  /** The parts of a training, in order. */
  enum Phase {
    /** Counts recordings. */
    AVERAGING(0, 40),
    /** Counts the cells of the grid. */
    FITTING(40, 100);

    private final int fromPercent;
    private final int toPercent;

    Phase(int fromPercent, int toPercent) {
      this.fromPercent = fromPercent;
      this.toPercent = toPercent;
    }

    /** Of the whole training, going by the time that a full grid on 60 subjects takes. */
    public int percent(int done, int total) {
      return fromPercent + (toPercent - fromPercent) * done / total;
    }
  }

  /** One call at a time, and within a phase {@code done} only rises. */
  void advanced(Phase phase, int done, int total);

  /** Asked many times a second. Once true, the training throws a CancellationException. */
  default boolean cancelled() {
    return false;
  }
}
