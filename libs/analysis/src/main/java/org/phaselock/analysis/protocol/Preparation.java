package org.phaselock.analysis.protocol;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * How a condition's sweeps are made from the continuous signal.
 *
 * @param channels the channels tested together; empty for the first EEG channel
 * @param reference the channels whose mean is subtracted; empty for none
 */
public record Preparation(
    List<String> channels,
    List<String> reference,
    @Nullable Band band,
    @Nullable Double resampleHz,
    TimeWindow epoch,
    @Nullable Double rejectMicrovolts) {
  public Preparation {
    channels = List.copyOf(channels);
    reference = List.copyOf(reference);
    BadInput.require(
        channels.size() <= Limits.TESTED_CHANNELS,
        "`channels` may name at most %d channels, but names %d.",
        Limits.TESTED_CHANNELS,
        channels.size());
    BadInput.require(
        Set.copyOf(channels).size() == channels.size(),
        "`channels` names a channel twice: %s.",
        channels);
    if (resampleHz != null) {
      Limits.requireBetween("resampleHz", resampleHz, 100, Limits.SAMPLE_RATE_HZ);
    }
    Limits.requirePositive("rejectMicrovolts", rejectMicrovolts);
  }

  public int channelCount() {
    return Math.max(1, channels.size());
  }
}
