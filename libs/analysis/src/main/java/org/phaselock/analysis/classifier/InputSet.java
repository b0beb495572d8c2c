package org.phaselock.analysis.classifier;

/** What a network is told about an average. */
public enum InputSet {
  /** As published: the F0 track, as the means of 1 to 16 equal parts. */
  F0_TRACK,
  /** The signal-to-noise ratios of the first three harmonics, and the three pitch indices. */
  HARMONICS_AND_PITCH
}
