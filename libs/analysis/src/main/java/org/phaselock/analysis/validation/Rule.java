package org.phaselock.analysis.validation;

/** A way to decide that there is a response. */
public enum Rule {
  /** The product's. */
  VERDICT,
  /** The held Hotelling rule at p ≤ 0.0011, which brings it to 1% over 2,000 sweeps. */
  FAIR_BASELINE,
  PUBLISHED_HOTELLING,
  PUBLISHED_F
}
