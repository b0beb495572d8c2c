package org.phaselock.agent.stimulus;

import java.util.List;
import org.phaselock.analysis.protocol.Contour;

/**
 * A voiced sound, made as a sum of harmonics that pass a cascade of formant resonators (Klatt 1980,
 * doi:10.1121/1.383940). Its F0 is exact at every instant, and nothing aliases.
 */
record Syllable(double durationMs, Contour f0, List<Formant> formants) {
  /** Formants reach their steady values here. */
  private static final double TRANSITION_END_MS = 50;

  private static final double RAMP_MS = 10;
  private static final double HIGHEST_HZ = 5_000;

  /** Harmonics fade over this band below the highest frequency, so that none ends with a click. */
  private static final double FADE_HZ = 500;

  /** A resonance that glides from its onset frequency to its steady one. */
  record Formant(double onsetHz, double steadyHz, double bandwidthHz) {
    static Formant steady(double hz, double bandwidthHz) {
      return new Formant(hz, hz, bandwidthHz);
    }

    double hzAt(double ms) {
      return onsetHz + (steadyHz - onsetHz) * Math.min(1, ms / TRANSITION_END_MS);
    }
  }

  Sound sound(int rateHz) {
    double[] samples = new double[(int) Math.round(durationMs * rateHz / 1000)];
    double highestHz = Math.min(HIGHEST_HZ, rateHz / 2.0);
    double phase = 0;
    for (int i = 0; i < samples.length; i++) {
      double ms = i * 1000.0 / rateHz;
      double hz = f0.hzAt(ms);
      for (int harmonic = 1; harmonic * hz < highestHz; harmonic++) {
        // The glottis and the lips together give a slope of -6 dB an octave.
        double source = rise((highestHz - harmonic * hz) / FADE_HZ) / harmonic;
        samples[i] += source * resonated(harmonic * hz, harmonic * phase, ms);
      }
      samples[i] *= rise(ms / RAMP_MS) * rise((durationMs - ms) / RAMP_MS);
      phase += 2 * Math.PI * f0.hzAt(ms + 500.0 / rateHz) / rateHz;
    }
    return new Sound(rateHz, samples);
  }

  private double resonated(double hz, double phase, double ms) {
    double real = 1;
    double imaginary = 0;
    for (Formant formant : formants) {
      double squared = Math.pow(formant.hzAt(ms), 2);
      double a = 1 - hz * hz / squared;
      double b = hz * formant.bandwidthHz / squared;
      double next = real * a - imaginary * b;
      imaginary = real * b + imaginary * a;
      real = next;
    }
    return (real * Math.sin(phase) - imaginary * Math.cos(phase))
        / (real * real + imaginary * imaginary);
  }

  /** Half a cosine from 0 to 1, which it keeps from a share of 1 on. */
  private static double rise(double share) {
    return (1 - Math.cos(Math.PI * Math.min(1, share))) / 2;
  }
}
