package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;

/** The kind of response that a condition looks for. */
public sealed interface Target {
  /**
   * A frequency-following response.
   *
   * @param delayMs from the sound to the response
   * @param durationMs of the stimulus
   */
  record Ffr(
      Contour f0,
      int harmonics,
      double delayMs,
      @Nullable Double durationMs,
      @Nullable Stimulus stimulus)
      implements Target {
    public Ffr {
      Limits.requireBetween("harmonics", harmonics, 1, Limits.HARMONICS);
      Limits.requireBetween("delayMs", delayMs, 0, 1000);
      if (durationMs != null) {
        Limits.requireBetween("durationMs", durationMs, 1, Limits.TIME_MS);
      }
    }
  }

  /** An auditory brainstem response, measured as the means of slices of the window. */
  record Abr(int slices) implements Target {
    public Abr {
      Limits.requireBetween("slices", slices, 1, Limits.SLICES);
    }
  }
}
