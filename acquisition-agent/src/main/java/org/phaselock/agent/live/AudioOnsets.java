package org.phaselock.agent.live;

import org.jspecify.annotations.Nullable;

/**
 * Finds the stimuli in a recording of the sound itself. An onset is the first sample that reaches
 * the threshold after a silence; its code is 1 if that sample is positive and 2 if it is negative.
 */
final class AudioOnsets {
  private final double threshold;
  private final long silenceSamples;
  private long quietSamples;

  AudioOnsets(double threshold, long silenceSamples) {
    this.threshold = threshold;
    this.silenceSamples = silenceSamples;
  }

  /** Takes the next sample, and gives its code if it is an onset. */
  @Nullable String accept(double sound) {
    if (Math.abs(sound) >= threshold) {
      boolean onset = quietSamples >= silenceSamples;
      quietSamples = 0;
      if (onset) {
        return sound > 0 ? "1" : "2";
      }
    } else {
      quietSamples++;
    }
    return null;
  }
}
