package org.phaselock.analysis.pitch;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * The response's F0 beside the stimulus's, frame by frame.
 *
 * @param timesMs the frames' centres, in the stimulus's time
 */
public record PitchTrack(double[] timesMs, double[] responseHz, double[] stimulusHz) {
  private static final int MARGIN_HZ = 10;

  /**
   * Tracks the largest amplitude within 10 Hz of the contour's range.
   *
   * @param stretch the time of the stimulus that {@code signal} answers to
   */
  public static PitchTrack of(
      double[] signal, double rateHz, TimeWindow stretch, double stepMs, Contour contour) {
    int lowestHz = (int) Math.max(1, Math.floor(contour.lowestHz() - MARGIN_HZ));
    int highestHz = (int) Math.ceil(contour.highestHz() + MARGIN_HZ);
    Spectrogram spectrogram =
        Spectrogram.of(signal, rateHz, stretch.lengthMs(), stepMs, lowestHz, highestHz);
    double[] timesMs =
        Arrays.stream(spectrogram.centresMs()).map(ms -> ms + stretch.fromMs()).toArray();
    double[] stimulusHz = Arrays.stream(timesMs).map(contour::hzAt).toArray();
    return new PitchTrack(timesMs, spectrogram.peaksHz(), stimulusHz);
  }

  public double frequencyErrorHz() {
    double sum = 0;
    for (int frame = 0; frame < responseHz.length; frame++) {
      sum += Math.abs(responseHz[frame] - stimulusHz[frame]);
    }
    return sum / responseHz.length;
  }

  public double trackingAccuracy() {
    return isFlat(responseHz) || isFlat(stimulusHz)
        ? 0
        : new PearsonsCorrelation().correlation(responseHz, stimulusHz);
  }

  private static boolean isFlat(double[] hz) {
    return Arrays.stream(hz).allMatch(value -> value == hz[0]);
  }
}
