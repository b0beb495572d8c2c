package org.phaselock.analysis.pitch;

/** One of the three measures of pitch tracking. */
public enum PitchIndex {
  FREQUENCY_ERROR("Frequency Error", 0, Double.POSITIVE_INFINITY),
  TRACKING_ACCURACY("Tracking Accuracy", -1, 1),
  PITCH_STRENGTH("Pitch Strength", 0, 2);

  private final String label;
  private final double lowest;
  private final double highest;

  PitchIndex(String label, double lowest, double highest) {
    this.label = label;
    this.lowest = lowest;
    this.highest = highest;
  }

  public String label() {
    return label;
  }

  public double of(PitchPoint point) {
    return switch (this) {
      case FREQUENCY_ERROR -> point.frequencyErrorHz();
      case TRACKING_ACCURACY -> point.trackingAccuracy();
      case PITCH_STRENGTH -> point.pitchStrength();
    };
  }

  public boolean isPossible(double value) {
    return value >= lowest && value <= highest;
  }

  /** Whether {@code value} means closer tracking than {@code other}. */
  public boolean isBetter(double value, double other) {
    return this == FREQUENCY_ERROR ? value < other : value > other;
  }
}
