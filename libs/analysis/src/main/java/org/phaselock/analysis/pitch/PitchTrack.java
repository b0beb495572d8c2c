package org.phaselock.analysis.pitch;

import java.util.Arrays;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;

/**
 * The response's F0 beside the stimulus's, frame by frame.
 *
 * @param timesMs the frames' centres, in the stimulus's time
 */
public record PitchTrack(double[] timesMs, double[] responseHz, double[] stimulusHz) {
  double frequencyErrorHz() {
    double sum = 0;
    for (int frame = 0; frame < responseHz.length; frame++) {
      sum += Math.abs(responseHz[frame] - stimulusHz[frame]);
    }
    return sum / responseHz.length;
  }

  double trackingAccuracy() {
    return isFlat(responseHz) || isFlat(stimulusHz)
        ? 0
        : new PearsonsCorrelation().correlation(responseHz, stimulusHz);
  }

  private static boolean isFlat(double[] hz) {
    return Arrays.stream(hz).allMatch(value -> value == hz[0]);
  }
}
