package org.phaselock.analysis.pitch;

/**
 * The amplitude at one frequency in many overlapping Hann frames, at a cost that does not grow with
 * their width.
 *
 * <p>The window is ½ − ½·cos(θ(t − start)), and the cosine of a difference splits into terms in t
 * and in the start. So three running Fourier sums, of the signal and of its products with cos θt
 * and sin θt, give every frame by subtraction.
 */
final class SlidingHann {
  private static final int SUMS = 6;

  private final double[] signal;
  private final int[] starts;
  private final int width;
  private final double[] cos;
  private final double[] sin;
  private final double[] sums;

  SlidingHann(double[] signal, int[] starts, int width) {
    this.signal = signal;
    this.starts = starts;
    this.width = width;
    cos = new double[signal.length];
    sin = new double[signal.length];
    for (int t = 0; t < signal.length; t++) {
      double angle = 2 * Math.PI * t / (width - 1);
      cos[t] = StrictMath.cos(angle);
      sin[t] = StrictMath.sin(angle);
    }
    sums = new double[SUMS * (signal.length + 1)];
  }

  /** For each frame, scaled so that a sinusoid gives its own amplitude. */
  double[] amplitudes(double cyclesPerSample) {
    accumulate(2 * Math.PI * cyclesPerSample);
    double[] amplitudes = new double[starts.length];
    for (int frame = 0; frame < starts.length; frame++) {
      double real = windowed(starts[frame], 0);
      double imaginary = windowed(starts[frame], 1);
      amplitudes[frame] = 2 * Math.sqrt(real * real + imaginary * imaginary) / (width - 1);
    }
    return amplitudes;
  }

  private void accumulate(double radiansPerSample) {
    double stepReal = StrictMath.cos(radiansPerSample);
    double stepImaginary = -StrictMath.sin(radiansPerSample);
    double real = 1;
    double imaginary = 0;
    for (int t = 0; t < signal.length; t++) {
      double x = signal[t] * real;
      double y = signal[t] * imaginary;
      int at = SUMS * t;
      sums[at + 6] = sums[at] + x;
      sums[at + 7] = sums[at + 1] + y;
      sums[at + 8] = sums[at + 2] + x * cos[t];
      sums[at + 9] = sums[at + 3] + y * cos[t];
      sums[at + 10] = sums[at + 4] + x * sin[t];
      sums[at + 11] = sums[at + 5] + y * sin[t];
      double turned = real * stepReal - imaginary * stepImaginary;
      imaginary = real * stepImaginary + imaginary * stepReal;
      real = turned;
    }
  }

  /** Twice the real (0) or imaginary (1) part of a frame's transform. */
  private double windowed(int start, int part) {
    int from = SUMS * start + part;
    int to = from + SUMS * width;
    return (sums[to] - sums[from])
        - cos[start] * (sums[to + 2] - sums[from + 2])
        - sin[start] * (sums[to + 4] - sums[from + 4]);
  }
}
