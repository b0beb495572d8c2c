package org.phaselock.analysis.preparation;

/**
 * One step in the processing of a continuous channel. Its output does not depend on how the input
 * is divided into blocks, and is not shifted in time, though it may come later than the input.
 */
interface Stage {
  double[] process(double[] samples);

  /** The output that was still waiting for later input, with the last sample taken to go on. */
  default double[] finish() {
    return new double[0];
  }
}
