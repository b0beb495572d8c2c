package org.phaselock.analysis.verdict;

import java.util.List;

/** One harmonic of the mains, and how its phase at each onset follows from the one before. */
final class MainsLine {
  private static final double WANDER_HZ = 0.1;

  /** Hum that turns round within about 25 sweeps is gone before it can win the bets. */
  private static final double MEMORY = 0.96;

  /** Random onsets give a larger Rayleigh statistic once in 150 times. */
  private static final double BY_CHANCE = 5;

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

  /**
   * How many times more of this line's power may stay in an average than if the onsets were random:
   * the spectrum at zero of a first-order process, with the mains as far off as it can be.
   */
  double locking() {
    if (real * real + imaginary * imaginary <= BY_CHANCE * intervals) {
      return 1;
    }
    double r = MEMORY * StrictMath.hypot(real, imaginary) / intervals;
    double slack = 2 * Math.PI * WANDER_HZ * harmonic * seconds / intervals;
    double turn = Math.max(0, Math.abs(StrictMath.atan2(imaginary, real)) - slack);
    return (1 - r * r) / (1 - 2 * r * StrictMath.cos(turn) + r * r);
  }

  /** Its cosine and sine over a window. */
  List<double[]> waveforms(int length, double sampleRateHz) {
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
