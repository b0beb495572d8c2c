package org.phaselock.analysis.validation;

import static java.util.Objects.requireNonNull;

import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.preparation.PreparedSignal;
import org.phaselock.analysis.preparation.Screening;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.simulation.Evoked;
import org.phaselock.analysis.simulation.Hum;
import org.phaselock.analysis.simulation.Scenario;
import org.phaselock.analysis.simulation.Seeds;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;

/** Sweeps cut from noise at random onsets that do not overlap, with what a stimulus would add. */
final class TestRecording {
  /** Of the noise; the rest is the slack that makes the onsets random. */
  private static final double MOST_USED = 0.9;

  private static final double SLOW_MEMORY = 0.98;
  private static final double SLOW_SPREAD = 0.3;
  private static final double FAST_SPREAD = 0.2;

  /** What a recording holds. */
  enum Content {
    NOISE,
    /** Scattered around the scenario's size. */
    RESPONSE,
    /** As large in the tested features as the protocol's limit for ABSENT. */
    RESPONSE_AT_LIMIT
  }

  private final PreparedSignal noise;
  private final Experiment experiment;
  private final ConditionPlan plan;
  private final ContinuousSampler normal;
  private final Hum hum;
  private final double[] positive;
  private final double[] negative;
  private final long[] slack;
  private final double startSeconds;
  private double slow;
  private int cut;

  TestRecording(PreparedSignal noise, Experiment experiment, Content content, int run) {
    this.noise = noise;
    this.experiment = experiment;
    Scenario scenario = experiment.scenario();
    UniformRandomProvider random = Seeds.stream(scenario.seed(), 3, content.name().hashCode(), run);
    normal = ZigguratSampler.NormalizedGaussian.of(random);
    Experiment.Range f0 = experiment.f0Range();
    plan =
        f0 == null
            ? noise.plan()
            : withF0(noise.plan(), random.nextDouble(f0.lowHz(), f0.highHz()));
    Evoked evoked = new Evoked(plan, random);
    double microvolts =
        switch (content) {
          case NOISE -> 0;
          case RESPONSE ->
              scenario.responseMicrovolts() * StrictMath.exp(Evoked.SCATTER * normal.sample());
          case RESPONSE_AT_LIMIT ->
              requireNonNull(plan.condition().stopRule().absentBelowMicrovolts())
                  / testedRms(evoked);
        };
    positive = evoked.after(Polarity.POSITIVE, microvolts, scenario.artefactMicrovolts());
    negative = evoked.after(Polarity.NEGATIVE, microvolts, scenario.artefactMicrovolts());
    hum = new Hum(scenario, plan.sampleRateHz());
    int sweeps = sweepsFrom(noise);
    slack =
        random
            .longs(sweeps, 0, noise.length() - (long) sweeps * noise.epochLength() + 1)
            .sorted()
            .toArray();
    startSeconds = random.nextDouble(1000);
    slow = normal.sample();
  }

  /** Enough for {@code maxSweeps} after some rejections. */
  static int sweepsWanted(Condition condition) {
    int maxSweeps = condition.stopRule().maxSweeps();
    return condition.preparation().rejectMicrovolts() == null
        ? maxSweeps
        : maxSweeps + maxSweeps / 4;
  }

  static int sweepsFrom(PreparedSignal noise) {
    return (int)
        Math.min(
            sweepsWanted(noise.plan().condition()),
            MOST_USED * noise.length() / noise.epochLength());
  }

  private static ConditionPlan withF0(ConditionPlan plan, double hz) {
    Condition old = plan.condition();
    Measurement measured = old.measurement();
    if (!(measured.target() instanceof Target.Ffr ffr)) {
      throw new BadInput("An ABR has no F0 to vary.");
    }
    Measurement measurement =
        new Measurement(
            new Target.Ffr(
                Contour.constant(hz), ffr.harmonics(), ffr.delayMs(), ffr.durationMs(), null),
            measured.window(),
            measured.controlWindow(),
            measured.response(),
            measured.singlePointMs(),
            measured.mainsHz());
    return new ConditionPlan(
        new Condition(
            old.name(),
            old.placement(),
            old.triggers(),
            old.preparation(),
            measurement,
            old.stopRule()),
        plan.sampleRateHz(),
        plan.warnings());
  }

  private double testedRms(Evoked evoked) {
    double[] response = evoked.after(Polarity.POSITIVE, 1, 0);
    Vectors.detrend(response);
    Features features = new Features(plan, plan.condition().measurement().window());
    double[] values =
        features.rows().stream()
            .mapToDouble(row -> Vectors.dot(row, response, features.from()))
            .toArray();
    return features.rms(Math.sqrt(Vectors.dot(values, values)));
  }

  ConditionPlan plan() {
    return plan;
  }

  /** Null at the end. */
  @Nullable Sweep next() {
    if (cut == slack.length) {
      return null;
    }
    double[][] channels = noise.epochAt(slack[cut] + (long) cut * noise.epochLength());
    slow = SLOW_MEMORY * slow + Math.sqrt(1 - SLOW_MEMORY * SLOW_MEMORY) * normal.sample();
    double level = StrictMath.exp(SLOW_SPREAD * slow + FAST_SPREAD * normal.sample());
    Condition condition = plan.condition();
    double seconds = startSeconds + cut * experiment.scenario().periodMs(condition) / 1000;
    Polarity polarity = condition.triggers().alternatingPolarity(++cut);
    for (int c = 0; c < channels.length; c++) {
      if (experiment.drifting()) {
        channels[c] = Vectors.scaled(level, channels[c]);
      }
      Vectors.addScaled(channels[c], 1, polarity == Polarity.POSITIVE ? positive : negative);
      hum.addTo(channels[c], seconds);
    }
    return timed(Screening.epoch(condition, cut, channels));
  }

  /** A sweep without an onset is timed by the protocol's period, which the scenario's overrides. */
  private Sweep timed(Sweep sweep) {
    Double periodMs = experiment.scenario().periodMs();
    return periodMs == null
        ? sweep
        : new Sweep(
            sweep.condition(),
            sweep.number(),
            sweep.polarity(),
            (sweep.number() - 1) * periodMs / 1000,
            sweep.microvolts(),
            sweep.rejection());
  }
}
