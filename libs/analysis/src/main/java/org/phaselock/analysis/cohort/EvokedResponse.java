package org.phaselock.analysis.cohort;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * One subject's response over the epoch. Two generators a few milliseconds apart interfere, so each
 * harmonic waxes and wanes along the glide, and the whole fades as the vowel goes on.
 */
final class EvokedResponse {
  private static final int HARMONICS = 4;
  private static final double RAMP_MS = 10;

  private EvokedResponse() {}

  static double[] draw(Population population, Study study, UniformRandomProvider random) {
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    double rms =
        population.responseMicrovolts * StrictMath.exp(population.responseSpread * normal.sample());
    double ratio = population.harmonicRatio * StrictMath.exp(0.3 * normal.sample());
    double latencyMs = 8 + 0.7 * normal.sample();
    double fadePerMs = population.fade * random.nextDouble(0, 2) / 250;

    double[] early = generator(study, latencyMs, ratio, random);
    double[] late = generator(study, latencyMs + random.nextDouble(2, 6), ratio, random);
    double lateShare = random.nextDouble(0.25, 0.75);
    double[] response = new double[early.length];
    Arrays.setAll(
        response, t -> (early[t] + lateShare * late[t]) * StrictMath.exp(-fadePerMs * ms(t)));
    double energy = Arrays.stream(response).map(value -> value * value).sum();
    double scale = rms / Math.sqrt(energy * ms(1) / study.durationMs);
    return Arrays.stream(response).map(value -> value * scale).toArray();
  }

  private static double[] generator(
      Study study, double latencyMs, double ratio, UniformRandomProvider random) {
    double[] wave = new double[study.samples()];
    for (int harmonic = 1; harmonic <= HARMONICS; harmonic++) {
      double amplitude = StrictMath.pow(ratio, harmonic - 1);
      double phase = random.nextDouble();
      for (int t = 0; t < wave.length; t++) {
        double ms = ms(t) - latencyMs;
        double ramp = Math.max(0, Math.min(1, Math.min(ms, study.durationMs - ms) / RAMP_MS));
        double meanHz = study.fromHz + (study.toHz - study.fromHz) * ms / study.durationMs / 2;
        double cycles = harmonic * meanHz * ms / 1000 + phase;
        wave[t] += amplitude * ramp * StrictMath.cos(2 * Math.PI * cycles);
      }
    }
    return wave;
  }

  private static double ms(int sample) {
    return 1000 * sample / Study.RATE_HZ;
  }
}
