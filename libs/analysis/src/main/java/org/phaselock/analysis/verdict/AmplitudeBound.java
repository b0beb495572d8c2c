package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.sweep.Polarity;

/**
 * An upper limit on the response's rms that holds 95% of the time, however often it is asked for.
 *
 * <p>Along the true response, the mean of the features falls short of it only by noise in that one
 * direction, which is no larger than in the noisiest direction. So the limit is the length of the
 * mean plus a multiple of that standard error, taken from Robbins's normal mixture. Sweeps are not
 * weighted here: a stretch that is quiet because an electrode came off would prove absence.
 */
final class AmplitudeBound {
  /** Of each polarity, before their spread is trusted. */
  private static final int FEWEST_SWEEPS = 32;

  /** The mixture is tightest at about eight times this many sweeps. */
  private static final double MIXTURE_SWEEPS = 64;

  private static final double TWO_SIDED_RISK = 0.1;

  private final Features features;
  private final int channels;
  private final List<Moments> polarities = new ArrayList<>();

  AmplitudeBound(ConditionPlan plan, Features features) {
    this.features = features;
    channels = plan.channelCount();
    polarities.add(new Moments(features.size()));
    if (plan.condition().triggers().bothPolarities()) {
      polarities.add(new Moments(features.size()));
    }
  }

  void accept(Epoch epoch) {
    polarities
        .get(epoch.polarity() == Polarity.POSITIVE ? 0 : polarities.size() - 1)
        .accept(epoch.values(features), 1);
  }

  /** The largest over the channels; infinite while there are too few sweeps. */
  double microvolts() {
    return limit(NormOps_DDRM::inducedP2);
  }

  boolean isBelow(double microvolts) {
    // The largest variance is a cheap floor under the largest eigenvalue.
    return limit(CommonOps_DDRM::elementMax) < microvolts && microvolts() < microvolts;
  }

  /** How many more sweeps would bring it below a limit, if it is all noise. */
  double sweepsTo(double microvolts) {
    double ratio = microvolts() / microvolts;
    return Double.isFinite(ratio)
        ? sweeps() * Math.max(0, ratio * ratio - 1)
        : Double.POSITIVE_INFINITY;
  }

  private int sweeps() {
    return polarities.stream().mapToInt(Moments::count).sum();
  }

  private double limit(ToDoubleFunction<DMatrixRMaj> largestVariance) {
    double[] mean = new double[features.size()];
    for (Moments polarity : polarities) {
      if (polarity.count() < FEWEST_SWEEPS) {
        return Double.POSITIVE_INFINITY;
      }
      Vectors.addScaled(mean, 1.0 / polarities.size(), polarity.mean());
    }
    double time = sweeps() / MIXTURE_SWEEPS;
    double errors =
        Math.sqrt((1 + 1 / time) * StrictMath.log((1 + time) / (TWO_SIDED_RISK * TWO_SIDED_RISK)));
    double largest = 0;
    for (int channel = 0; channel < channels; channel++) {
      int[] at = features.ofChannel(channel);
      double squares = 0;
      for (int i : at) {
        squares += mean[i] * mean[i];
      }
      double length =
          Math.sqrt(squares)
              + errors * Math.sqrt(largestVariance.applyAsDouble(covarianceOfMean(at)));
      largest = Math.max(largest, features.rms(length));
    }
    return largest;
  }

  private DMatrixRMaj covarianceOfMean(int[] at) {
    DMatrixRMaj covariance = new DMatrixRMaj(at.length, at.length);
    for (Moments polarity : polarities) {
      double divisor =
          (polarity.count() - 1.0) * polarity.count() * polarities.size() * polarities.size();
      for (int i = 0; i < at.length; i++) {
        for (int j = 0; j < at.length; j++) {
          covariance.add(i, j, polarity.scatter(at[i], at[j]) / divisor);
        }
      }
    }
    return covariance;
  }
}
