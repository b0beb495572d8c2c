package org.phaselock.analysis.sweep;

/** Why a sweep is left out of the analysis. */
public enum Rejection {
  /** A sample exceeds {@code rejectMicrovolts}. */
  AMPLITUDE,
  /** A channel does not move. */
  FLAT,
  /** A channel reached the end of the amplifier's range. */
  CLIPPED,
  /** A sample is infinite or not a number. */
  NOT_FINITE,
  /** Data is missing somewhere in the epoch. */
  GAP
}
