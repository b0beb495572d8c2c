package org.phaselock.analysis.simulation;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.TSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** One channel's ongoing EEG: power that falls as 1/f from 1 Hz, and bursts of movement. */
public final class Background {
  private static final double BAND_LOG_WIDTH = Math.log(2000.0 / 70);
  private static final double CALIBRATION_HZ = 100;
  private static final double BURST_GAIN = 8;
  private static final double BURST_SWING_MICROVOLTS = 100;

  private final UniformRandomProvider random;
  private final ContinuousSampler drive;
  private final double sampleRateHz;
  private final double burstChance;
  private final double[] poles;
  private final double[] zeros;
  private final double[] states;
  private final double gain;
  private double burstPhase;
  private double burstStep;
  private double burstSwing;

  public Background(Scenario scenario, double sampleRateHz, UniformRandomProvider random) {
    this.random = random;
    this.sampleRateHz = sampleRateHz;
    Double degrees = scenario.tailDegrees();
    drive =
        degrees == null
            ? ZigguratSampler.NormalizedGaussian.of(random)
            : TSampler.of(random, degrees);
    burstChance = scenario.burstsPerMinute() / 60 / sampleRateHz;
    // A pole every two octaves with a zero between them falls by 3 dB an octave.
    double[] corners = DoubleStream.iterate(1, hz -> hz < sampleRateHz / 2, hz -> 4 * hz).toArray();
    poles =
        Arrays.stream(corners)
            .map(hz -> StrictMath.exp(-2 * Math.PI * hz / sampleRateHz))
            .toArray();
    zeros = Arrays.stream(poles).map(pole -> pole * pole).toArray();
    states = new double[poles.length];
    double density = (degrees == null ? 1 : degrees / (degrees - 2)) * 2 / sampleRateHz;
    double cosine = StrictMath.cos(2 * Math.PI * CALIBRATION_HZ / sampleRateHz);
    for (int s = 0; s < poles.length; s++) {
      density *=
          (1 - 2 * zeros[s] * cosine + zeros[s] * zeros[s])
              / (1 - 2 * poles[s] * cosine + poles[s] * poles[s]);
    }
    gain = scenario.noiseMicrovolts() / Math.sqrt(density * CALIBRATION_HZ * BAND_LOG_WIDTH);
  }

  /** The next samples. They do not depend on how many are asked for at a time. */
  public double[] next(int count) {
    double[] samples = new double[count];
    for (int k = 0; k < count; k++) {
      double value = gain * drive.sample();
      for (int s = 0; s < poles.length; s++) {
        double out = value + states[s];
        states[s] = poles[s] * out - zeros[s] * value;
        value = out;
      }
      samples[k] = withBurst(value);
    }
    return samples;
  }

  private double withBurst(double value) {
    if (burstPhase <= 0) {
      if (random.nextDouble() >= burstChance) {
        return value;
      }
      burstPhase = 1;
      burstStep = 1 / (random.nextDouble(0.2, 1) * sampleRateHz);
      burstSwing = random.nextDouble(-1, 1) * BURST_SWING_MICROVOLTS;
    }
    double envelope = (1 - StrictMath.cos(2 * Math.PI * burstPhase)) / 2;
    burstPhase -= burstStep;
    return value + envelope * (BURST_GAIN * value + burstSwing);
  }
}
