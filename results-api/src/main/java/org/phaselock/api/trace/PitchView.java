package org.phaselock.api.trace;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.pitch.PitchPicture;
import org.phaselock.analysis.pitch.PitchTrack;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.pitch.Spectrogram;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.Waveform;

/**
 * The spectrogram and both F0 tracks of a condition's average. Both are null where it tracks no
 * pitch, or has no accepted sweep.
 *
 * @param sweeps accepted and rejected
 */
record PitchView(int sweeps, @Nullable Image spectrogram, @Nullable PitchTrack track) {
  /** A 50 ms frame resolves about 30 Hz, so little is lost. */
  private static final int STEP_HZ = 5;

  /**
   * A spectrogram that is thinned for display.
   *
   * @param microvolts by frame, then evenly from {@code lowestHz} to {@code highestHz}
   */
  record Image(double[] centresMs, int lowestHz, int highestHz, float[][] microvolts) {}

  static PitchView of(int sweeps, ConditionPlan plan, @Nullable Waveform waveform) {
    PitchTracker tracker = PitchTracker.of(plan).orElse(null);
    if (tracker == null || waveform == null) {
      return new PitchView(sweeps, null, null);
    }
    PitchPicture picture = tracker.picture(waveform.average());
    Spectrogram full = picture.spectrogram();
    int rows = 1 + (full.microvolts()[0].length - 1) / STEP_HZ;
    float[][] thinned = new float[full.microvolts().length][rows];
    for (int frame = 0; frame < thinned.length; frame++) {
      for (int row = 0; row < rows; row++) {
        thinned[frame][row] = (float) full.microvolts()[frame][row * STEP_HZ];
      }
    }
    return new PitchView(
        sweeps,
        new Image(
            full.centresMs(), full.lowestHz(), full.lowestHz() + (rows - 1) * STEP_HZ, thinned),
        picture.track());
  }
}
