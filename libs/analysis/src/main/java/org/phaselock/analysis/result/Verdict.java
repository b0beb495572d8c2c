package org.phaselock.analysis.result;

/** How a condition ends. */
public enum Verdict {
  /** The brain responds. Without a response, the chance of saying so is at most alpha. */
  PRESENT,
  /** A response as large as the protocol's limit is ruled out. */
  ABSENT,
  /** Neither could be shown. */
  INCONCLUSIVE
}
