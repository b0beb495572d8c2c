package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Polarity;

/**
 * The trigger codes or labels that mark a condition's stimuli.
 *
 * @param negative null when only one polarity is played
 * @param mask the bits of a numeric code that count
 * @param delayMs from the trigger to the sound's arrival at the ear
 * @param periodMs from one stimulus to the next, for sources that hold no times of their own
 */
public record Triggers(
    String positive,
    @Nullable String negative,
    @Nullable Integer mask,
    double delayMs,
    @Nullable Double periodMs) {
  public Triggers {
    Limits.requireName("positive", positive);
    if (negative != null) {
      Limits.requireName("negative", negative);
    }
    BadInput.require(
        !positive.equals(negative),
        "`positive` and `negative` must differ, but both are %s.",
        positive);
    if (mask != null) {
      Limits.requireBetween("triggerMask", mask, 1, Integer.MAX_VALUE);
    }
    Limits.requireBetween("triggerDelayMs", delayMs, -1000, 1000);
    if (periodMs != null) {
      Limits.requireBetween("periodMs", periodMs, 1, 60_000);
    }
  }

  /** Of a sweep, counted from 1, where the polarities take turns and the positive one is first. */
  public Polarity alternatingPolarity(int number) {
    return bothPolarities() && number % 2 == 0 ? Polarity.NEGATIVE : Polarity.POSITIVE;
  }

  public boolean bothPolarities() {
    return negative != null;
  }
}
