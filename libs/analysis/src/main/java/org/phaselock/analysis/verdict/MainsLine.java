package org.phaselock.analysis.verdict;

import java.util.List;
import org.phaselock.analysis.numeric.WaveformCache;

/** One harmonic of the mains, and how its phase at each onset follows from the one before. */
final class MainsLine {
  private static final double WANDER_HZ = 0.1;

  /** Hum that turns round within this many sweeps seldom wins the bets, and shows if it does. */
  private static final int LASTING_SWEEPS = 100;

  /** Gains in an average over random onsets, from which a line counts as locked or partly so. */
  private static final double LOCKED = 3;

  private static final double PARTLY_LOCKED = 1.5;

  /** Random onsets give a larger Rayleigh statistic once in 150 times. */
  private static final double BY_CHANCE = 5;

  private static final WaveformCache<Window> WAVEFORMS = new WaveformCache<>();

  private record Window(double hz, int length, double sampleRateHz) {}

  private final double mainsHz;
  private final int harmonic;
  private int intervals;
  private double seconds;
  private double real;
  private double imaginary;

  MainsLine(double mainsHz, int harmonic) {
    this.mainsHz = mainsHz;
    this.harmonic = harmonic;
  }

  double mainsHz() {
    return mainsHz;
  }

  int harmonic() {
    return harmonic;
  }

  double hz() {
    return mainsHz * harmonic;
  }

  /** Takes the time between two onsets; {@code flipped} if just one of their sweeps is negated. */
  void accept(double intervalSeconds, boolean flipped) {
    double angle = 2 * Math.PI * ((hz() * intervalSeconds + (flipped ? 0.5 : 0)) % 1);
    real += StrictMath.cos(angle);
    imaginary += StrictMath.sin(angle);
    seconds += intervalSeconds;
    intervals++;
  }

  /** Whether it would stay in a long average, should the onsets go on as they have. */
  boolean locks() {
    return gain(LASTING_SWEEPS) > LOCKED;
  }

  /** Whether it may have gathered in the average so far. */
  boolean mayHaveLocked() {
    return gain(intervals / 2 + 1) > PARTLY_LOCKED;
  }

  /**
   * How many times more of its power stays in an average of about so many sweeps than with random
   * onsets: the spectrum at zero of a first-order process, with the mains as far off as it can be.
   */
  private double gain(int sweeps) {
    if (real * real + imaginary * imaginary <= BY_CHANCE * intervals) {
      return 1;
    }
    double r = (1 - 1.0 / sweeps) * StrictMath.hypot(real, imaginary) / intervals;
    double slack = 2 * Math.PI * WANDER_HZ * harmonic * seconds / intervals;
    double turn = Math.max(0, Math.abs(StrictMath.atan2(imaginary, real)) - slack);
    return (1 - r * r) / (1 - 2 * r * StrictMath.cos(turn) + r * r);
  }

  /** Its cosine and sine over a window. Sessions share them. */
  List<double[]> waveforms(int length, double sampleRateHz) {
    return WAVEFORMS.get(
        new Window(hz(), length, sampleRateHz), () -> sample(length, sampleRateHz));
  }

  private List<double[]> sample(int length, double sampleRateHz) {
    double[] cosine = new double[length];
    double[] sine = new double[length];
    for (int k = 0; k < length; k++) {
      double angle = 2 * Math.PI * hz() * k / sampleRateHz;
      cosine[k] = StrictMath.cos(angle);
      sine[k] = StrictMath.sin(angle);
    }
    return List.of(cosine, sine);
  }
}
