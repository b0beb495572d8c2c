package org.phaselock.analysis.verdict;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.sweep.Polarity;

/** Measures the noise power of a sweep near the FFR's harmonics. */
final class NoiseMeter {
  /** A sweep that is far quieter than the rest is more likely a fault than a gift. */
  private static final double QUIETEST = Math.log(0.25);

  /** One sweep measures its power only roughly, so the last few have a say. */
  private static final double RECENT_SHARE = 0.25;

  private static final double RECENT_STEP = 0.15;

  private final int from;
  private final int lag;
  private final double[][][] sums;
  private final int[] counts = new int[Polarity.values().length];
  private final double[][] artefact;
  private double meanLog;
  private double runningLog;
  private @Nullable Double recentLog;

  NoiseMeter(ConditionPlan plan, Features features, Target.Ffr ffr) {
    from = features.from();
    // Differences over part of F0's period hide slow waves, which hardly touch the harmonics.
    int wanted = (int) Math.round(0.4 * plan.sampleRateHz() / ffr.f0().highestHz());
    lag = Math.max(1, Math.min(wanted, features.length() / 2));
    artefact = new double[plan.channelCount()][features.length() - lag];
    sums = new double[counts.length][plan.channelCount()][features.length() - lag];
  }

  /** The geometric mean over the channels, without what flips with the polarity. */
  double power(Polarity polarity, double[][] channels) {
    int side = polarity == Polarity.POSITIVE ? 0 : 1;
    double log = 0;
    for (int c = 0; c < channels.length; c++) {
      double[] steps = Arrays.copyOfRange(channels[c], from + lag, from + lag + artefact[c].length);
      for (int k = 0; k < steps.length; k++) {
        steps[k] -= channels[c][from + k];
      }
      Vectors.addScaled(sums[side][c], 1, steps);
      Vectors.addScaled(steps, side == 0 ? -1 : 1, artefact[c]);
      log += StrictMath.log(Vectors.dot(steps, steps) / steps.length + 1e-18) / channels.length;
    }
    counts[side]++;
    int count = counts[0] + counts[1];
    meanLog += (log - meanLog) / count;
    runningLog += (log - runningLog) * Math.max(RECENT_STEP, 1.0 / count);
    double steadied = recentLog == null ? log : log + RECENT_SHARE * (recentLog - log);
    return StrictMath.exp(Math.max(steadied, meanLog + QUIETEST));
  }

  /** Called between observations, so that both sweeps of a pair are measured alike. */
  void learn() {
    recentLog = runningLog;
    for (int c = 0; c < artefact.length && counts[0] > 0 && counts[1] > 0; c++) {
      Arrays.fill(artefact[c], 0);
      Vectors.addScaled(artefact[c], 0.5 / counts[0], sums[0][c]);
      Vectors.addScaled(artefact[c], -0.5 / counts[1], sums[1][c]);
    }
  }
}
