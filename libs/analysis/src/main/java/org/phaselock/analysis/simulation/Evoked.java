package org.phaselock.analysis.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.sweep.Polarity;

/**
 * What follows each stimulus of a condition, over its epoch: a response, and the stimulus artefact.
 */
public final class Evoked {
  /** The standard deviation of the logarithm of a harmonic's or a wave's size between subjects. */
  public static final double SCATTER = 0.4;

  private static final double[] HARMONIC_SHARES = {1, 0.5, 0.3, 0.2};
  private static final double RAMP_MS = 5;
  private static final double CLICK_MS = 0.15;

  /** Waves I, III and V and the trough after V at 60 dB: latency and width in ms, and size. */
  private static final double[][] WAVES = {
    {1.9, 0.25, 0.5}, {4, 0.3, 0.6}, {5.9, 0.45, 1}, {7.2, 0.7, -0.8}
  };

  private static final double LOUD_DB = 60;
  private static final double LATENCY_MS_PER_DB = 0.04;

  private final ConditionPlan plan;
  private final double[] response;
  private final double[] artefact;

  /** Draws one subject's response, with an rms of 1 in the window. */
  public Evoked(ConditionPlan plan, UniformRandomProvider random) {
    this.plan = plan;
    Measurement measurement = plan.condition().measurement();
    var normal = ZigguratSampler.NormalizedGaussian.of(random);
    double[] sizes =
        DoubleStream.generate(() -> StrictMath.exp(SCATTER * normal.sample()))
            .limit(WAVES.length)
            .toArray();
    double[] drawn;
    if (measurement.target() instanceof Target.Ffr ffr) {
      drawn = voice(ffr, ffr.delayMs(), sizes, random.doubles(sizes.length).toArray());
      double[] sound = voice(ffr, 0, new double[] {1, 1, 1, 1}, new double[sizes.length]);
      artefact = Vectors.scaled(1 / Arrays.stream(HARMONIC_SHARES).sum(), sound);
    } else {
      drawn = brainstem(sizes);
      artefact = overEpoch(ms -> ms >= 0 && ms < CLICK_MS ? 1 : 0);
    }
    double rms =
        Vectors.rms(
            Arrays.copyOfRange(
                drawn,
                plan.indexAt(measurement.window().fromMs()),
                plan.indexAt(measurement.window().toMs())));
    BadInput.require(
        rms > 1e-6,
        "A simulated response of `%s` would lie outside its `windowMs` %s.",
        plan.condition().name(),
        measurement.window());
    response = Vectors.scaled(1 / rms, drawn);
  }

  /** Without a duration, the sound fills the window. */
  private double[] voice(Target.Ffr ffr, double delayMs, double[] sizes, double[] phases) {
    TimeWindow window = plan.condition().measurement().window();
    Double durationMs = ffr.durationMs();
    double[] samples =
        overEpoch(
            ms ->
                durationMs == null
                    ? (ms >= window.fromMs() - 1 && ms < window.toMs() ? 1 : 0)
                    : Math.max(
                        0,
                        Math.min(1, Math.min(ms - delayMs, delayMs + durationMs - ms) / RAMP_MS)));
    double[] hz = overEpoch(ms -> ffr.f0().hzAt(ms - delayMs));
    double cycles = 0;
    for (int k = 0; k < samples.length; k++) {
      cycles += k == 0 ? 0 : (hz[k - 1] + hz[k]) / 2 / plan.sampleRateHz();
      double sum = 0;
      for (int h = 1;
          h <= sizes.length && h * ffr.f0().highestHz() < plan.sampleRateHz() / 2;
          h++) {
        sum +=
            HARMONIC_SHARES[h - 1]
                * sizes[h - 1]
                * StrictMath.cos(2 * Math.PI * (h * cycles + phases[h - 1]));
      }
      samples[k] *= sum;
    }
    return samples;
  }

  private double[] brainstem(double[] sizes) {
    double level =
        Math.max(
            0,
            Math.min(LOUD_DB, requireNonNullElse(plan.condition().placement().level(), LOUD_DB)));
    return overEpoch(
        ms -> {
          double sum = 0;
          for (int w = 0; w < WAVES.length; w++) {
            double distance =
                (ms - WAVES[w][0] - (LOUD_DB - level) * LATENCY_MS_PER_DB) / WAVES[w][1];
            sum += sizes[w] * WAVES[w][2] * StrictMath.exp(-distance * distance / 2);
          }
          return sum;
        });
  }

  private double[] overEpoch(DoubleUnaryOperator atMs) {
    int first = plan.condition().preparation().epoch().firstSample(plan.sampleRateHz());
    return IntStream.range(first, first + plan.samplesPerChannel())
        .mapToDouble(k -> atMs.applyAsDouble(k * 1000 / plan.sampleRateHz()))
        .toArray();
  }

  /**
   * Both together after one stimulus. Where polarities are subtracted, the response flips with
   * them.
   */
  public double[] after(Polarity polarity, double responseMicrovolts, double artefactMicrovolts) {
    double[] sum =
        Vectors.scaled(
            plan.condition().measurement().negates(polarity)
                ? -responseMicrovolts
                : responseMicrovolts,
            response);
    Vectors.addScaled(
        sum, polarity == Polarity.NEGATIVE ? -artefactMicrovolts : artefactMicrovolts, artefact);
    return sum;
  }
}
