package org.phaselock.analysis.sweep;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The EEG after one stimulus: filtered and detrended, with its sign as it was recorded.
 *
 * @param condition the position of its condition in the session's plan
 * @param number counts the condition's sweeps from 1, the rejected ones too
 * @param onsetSeconds since the recording began; null where the source holds no times
 * @param microvolts one tested channel after another; empty when rejected as a gap or not finite
 * @param rejection null when accepted
 */
public record Sweep(
    int condition,
    int number,
    Polarity polarity,
    @Nullable Double onsetSeconds,
    float[] microvolts,
    @Nullable Rejection rejection) {
  public boolean accepted() {
    return rejection == null;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Sweep that
        && condition == that.condition
        && number == that.number
        && polarity == that.polarity
        && Objects.equals(onsetSeconds, that.onsetSeconds)
        && Arrays.equals(microvolts, that.microvolts)
        && rejection == that.rejection;
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        condition, number, polarity, onsetSeconds, Arrays.hashCode(microvolts), rejection);
  }
}
