package org.phaselock.analysis.protocol;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The sound that was played, as one channel between -1 and 1. */
public record Stimulus(double sampleRateHz, float[] samples) {
  public Stimulus {
    Limits.requireBetween("the stimulus's sample rate", sampleRateHz, 1, Limits.SAMPLE_RATE_HZ);
    Limits.requireBetween(
        "the stimulus's sample count", samples.length, 1, Limits.STIMULUS_SAMPLES);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Stimulus that
        && sampleRateHz == that.sampleRateHz
        && Arrays.equals(samples, that.samples);
  }

  @Override
  public int hashCode() {
    return Objects.hash(sampleRateHz, Arrays.hashCode(samples));
  }
}
