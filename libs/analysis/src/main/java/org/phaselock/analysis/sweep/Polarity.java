package org.phaselock.analysis.sweep;

/** The sign with which a stimulus was played. A condition with one polarity is all positive. */
public enum Polarity {
  POSITIVE,
  NEGATIVE
}
