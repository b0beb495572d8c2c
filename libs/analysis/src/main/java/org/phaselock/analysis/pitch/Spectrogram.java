package org.phaselock.analysis.pitch;

import java.util.Arrays;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * Amplitudes at whole hertz in symmetric Hann frames of 50 ms.
 *
 * @param centresMs of the frames, from the start of the signal
 * @param microvolts by frame, then by hertz from {@code lowestHz} up
 */
public record Spectrogram(double[] centresMs, int lowestHz, double[][] microvolts) {
  public static final int FRAME_MS = 50;

  /** Of every frame that starts at a multiple of {@code stepMs} and ends within the signal. */
  static Spectrogram of(
      double[] signal,
      double rateHz,
      double durationMs,
      double stepMs,
      int lowestHz,
      int highestHz) {
    int width = TimeWindow.sampleAt(FRAME_MS, rateHz);
    int frames = 0;
    while (frames * stepMs + FRAME_MS <= durationMs
        && TimeWindow.sampleAt(frames * stepMs, rateHz) + width <= signal.length) {
      frames++;
    }
    int[] starts = new int[frames];
    double[] centresMs = new double[frames];
    Arrays.setAll(starts, frame -> TimeWindow.sampleAt(frame * stepMs, rateHz));
    Arrays.setAll(centresMs, frame -> frame * stepMs + FRAME_MS / 2.0);

    double[][] microvolts = new double[frames][highestHz - lowestHz + 1];
    var transform = new SlidingHann(signal, starts, width);
    for (int hz = lowestHz; hz <= highestHz; hz++) {
      double[] amplitudes = transform.amplitudes(hz / rateHz);
      for (int frame = 0; frame < frames; frame++) {
        microvolts[frame][hz - lowestHz] = amplitudes[frame];
      }
    }
    return new Spectrogram(centresMs, lowestHz, microvolts);
  }

  /** The frequency of each frame's largest amplitude; the lowest among equals. */
  public double[] peaksHz() {
    double[] peaks = new double[microvolts.length];
    Arrays.setAll(
        peaks,
        frame -> lowestHz + Peaks.highest(microvolts[frame], 0, microvolts[frame].length - 1));
    return peaks;
  }
}
