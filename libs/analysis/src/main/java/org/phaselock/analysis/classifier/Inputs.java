package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.pitch.PitchStrength;
import org.phaselock.analysis.pitch.PitchTrack;
import org.phaselock.analysis.protocol.TimeWindow;

/** Both input sets of one average. Neither changes with the average's scale. */
record Inputs(double[] trackHz, double[] measures) {
  static final int HARMONICS = 3;
  static final int MEASURES = HARMONICS + 3;
  private static final double STEP_MS = 0.5;
  private static final int NOISE_BINS_EACH_SIDE = 4;

  /** Frequency Error is taken as its logarithm, after adding the track's resolution. */
  private static final double RESOLUTION_HZ = 1;

  /**
   * Measures the samples of a window.
   *
   * @param analyzers the weights of each harmonic's real and imaginary part
   */
  static Inputs of(double[] window, Setup setup, double rateHz, List<double[]> analyzers) {
    var stretch =
        new TimeWindow(
            setup.window().fromMs() - setup.delayMs(), setup.window().toMs() - setup.delayMs());
    PitchTrack track = PitchTrack.of(window, rateHz, stretch, STEP_MS, setup.f0());
    double[] measures = new double[MEASURES];
    for (int h = 0; h < Math.min(HARMONICS, analyzers.size() / 2); h++) {
      measures[h] = signalToNoise(window, analyzers.get(2 * h), analyzers.get(2 * h + 1));
    }
    measures[HARMONICS] = StrictMath.log(RESOLUTION_HZ + track.frequencyErrorHz());
    measures[HARMONICS + 1] = track.trackingAccuracy();
    measures[HARMONICS + 2] = PitchStrength.of(window, rateHz);
    return new Inputs(track.responseHz(), measures);
  }

  /** How many of the harmonics that are inputs a sample rate can hold. */
  static int harmonicsBelowNyquist(Setup setup, double rateHz) {
    return (int)
        IntStream.rangeClosed(1, HARMONICS)
            .filter(h -> h * setup.f0().highestHz() < rateHz / 2)
            .count();
  }

  /** ln(1 + the power along a harmonic's contour over the mean power of the bins beside it). */
  private static double signalToNoise(double[] window, double[] real, double[] imaginary) {
    double noise = 0;
    for (int bin = 1; bin <= NOISE_BINS_EACH_SIDE; bin++) {
      noise += power(window, real, imaginary, bin) + power(window, real, imaginary, -bin);
    }
    double signal = power(window, real, imaginary, 0);
    return noise > 0 ? StrictMath.log1p(2 * NOISE_BINS_EACH_SIDE * signal / noise) : 0;
  }

  private static double power(double[] window, double[] real, double[] imaginary, int bin) {
    double x = 0;
    double y = 0;
    for (int t = 0; t < window.length; t++) {
      double angle = 2 * Math.PI * bin * t / window.length;
      double cos = StrictMath.cos(angle);
      double sin = StrictMath.sin(angle);
      x += window[t] * (real[t] * cos - imaginary[t] * sin);
      y += window[t] * (real[t] * sin + imaginary[t] * cos);
    }
    return x * x + y * y;
  }

  double[] values(InputSet set, int count) {
    if (set == InputSet.HARMONICS_AND_PITCH) {
      return measures;
    }
    // A short window has fewer frames than inputs, so frames are repeated first.
    int repeats = (count + trackHz.length - 1) / trackHz.length;
    double[] stretched = new double[trackHz.length * repeats];
    Arrays.setAll(stretched, i -> trackHz[i / repeats]);
    return Vectors.sliceMeans(stretched, 0, stretched.length, count);
  }
}
