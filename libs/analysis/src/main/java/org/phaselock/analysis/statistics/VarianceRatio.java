package org.phaselock.analysis.statistics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.Statistics;

/**
 * Fsp and Fmp: N times the variance of the average over the window, over the variance across sweeps
 * at one point or at all points.
 *
 * @see <a href="https://doi.org/10.3109/01050398409043059">Elberling and Don (1984)</a>
 */
final class VarianceRatio {
  private static final double CUTOFF = 3.2;

  private final int from;
  private final double pointMs;
  private final int pointIndex;
  private final double[] average;
  private final PointSpread point = new PointSpread();
  private double scatter;
  private int count;

  VarianceRatio(ConditionPlan plan, TimeWindow window) {
    Measurement measurement = plan.condition().measurement();
    Double chosenMs = measurement.singlePointMs();
    from = plan.indexAt(window.fromMs());
    average = new double[window.sampleCount(plan.sampleRateHz())];
    pointMs =
        chosenMs != null && window.equals(measurement.window())
            ? chosenMs
            : window.fromMs() + window.lengthMs() / 2;
    pointIndex = Math.min(plan.indexAt(pointMs), plan.samplesPerChannel() - 1);
  }

  void accept(double[] channel) {
    double share = 1.0 / ++count;
    double[] deviation = Arrays.copyOfRange(channel, from, from + average.length);
    Vectors.addScaled(deviation, -1, average);
    Vectors.addScaled(average, share, deviation);
    scatter += (1 - share) * Vectors.dot(deviation, deviation);
    point.accept(channel[pointIndex]);
  }

  /** The average over the window; not a copy. */
  double[] average() {
    return average;
  }

  @Nullable Double fsp() {
    return over(point.variance());
  }

  @Nullable Double fmp() {
    return over(noiseVariance());
  }

  @Nullable Double residualNoiseMicrovolts() {
    return count < 2 ? null : Math.sqrt(noiseVariance() / count);
  }

  Statistics.@Nullable SinglePoint singlePoint() {
    Double fsp = fsp();
    return fsp == null
        ? null
        : new Statistics.SinglePoint(pointMs, CUTOFF, fsp >= CUTOFF, point.normalityP());
  }

  private double noiseVariance() {
    return scatter / average.length / (count - 1);
  }

  private @Nullable Double over(double variance) {
    return count < 2 ? null : Vectors.finite(count * Vectors.variance(average) / variance);
  }
}
