package org.phaselock.agent.format.recording;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What the stored channels of a file are.
 *
 * @param signals by their position among the stored channels, in order
 * @param triggerChannel the position of a channel to take triggers from, or null
 * @param labelled whether the file names its channels
 */
public record Montage(List<Signal> signals, @Nullable Integer triggerChannel, boolean labelled) {
  /** A channel, and its position among the stored ones. */
  public record Signal(int position, Calibration calibration) {}

  /** Every stored channel is a signal. */
  public static Montage of(List<Calibration> channels, boolean labelled) {
    return new Montage(
        IntStream.range(0, channels.size()).mapToObj(i -> new Signal(i, channels.get(i))).toList(),
        null,
        labelled);
  }

  /** The label, or one made from the channel's number if it is blank. */
  public static String label(String label, int position) {
    return label.isBlank() ? "channel " + (position + 1) : label.strip();
  }

  double rateHz() {
    return signals.get(0).calibration.channel().sampleRateHz();
  }
}
