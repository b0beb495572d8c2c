package org.phaselock.analysis.norm;

/** Subjects whose responses are compared with each other. */
public enum AgeGroup {
  /** Up to 28 days. */
  NEONATE,
  /** Up to 2 years. */
  INFANT,
  /** Up to 18 years. */
  CHILD,
  ADULT
}
