package org.phaselock.analysis.protocol;

import org.phaselock.analysis.BadInput;

/**
 * The band-pass filter of the continuous signal.
 *
 * @param lowHz 0 for a low-pass
 * @param order of each Butterworth edge
 */
public record Band(double lowHz, double highHz, Filter filter, int order) {
  /** The filter's design. */
  public enum Filter {
    /** Causal. */
    BUTTERWORTH,
    /** Linear phase, with its delay removed. */
    FIR
  }

  public Band {
    BadInput.require(
        lowHz >= 0 && lowHz < highHz && Double.isFinite(highHz),
        "`bandHz` must be [low, high] with 0 <= low < high, but is [%s, %s].",
        lowHz,
        highHz);
    Limits.requireBetween("filterOrder", order, 1, 12);
  }
}
