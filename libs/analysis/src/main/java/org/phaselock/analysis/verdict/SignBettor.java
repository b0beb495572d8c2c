package org.phaselock.analysis.verdict;

import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.Whitening;
import org.phaselock.analysis.statistics.Features;

/**
 * An e-value for a response, earned by betting on the sign of each observation.
 *
 * <p>Without a response, an observation y and its negation are equally likely. The wealth E starts
 * at 1 and is multiplied by 1 + b(y), where b is odd, lies between −1 and 1, and is otherwise
 * chosen from the earlier observations. Every such bet is fair, whatever the noise's distribution
 * or level, so by Ville's inequality E ever reaches 1/alpha with a chance of at most alpha.
 * Everything else in this class serves speed alone.
 *
 * @see <a href="https://doi.org/10.1214/23-STS894">Ramdas et al. (2023)</a>
 */
final class SignBettor {
  private static final int FIRST_BET = 3;

  /** Bets a little above the odds grow less in the long run, but reach a near goal sooner. */
  static double LEVERAGE = 1.2;

  /** Wealth that is short of the goal at the last sweep is worthless, so late bets are bolder. */
  static double LATE_LEVERAGE = 1.2;

  static double FADE = 0.2;
  static double LATE_POWER = 2;

  private static final double LARGEST_STAKE = 0.9;

  /** Correlations count for little until there are this many observations for each feature. */
  static double SHRINKAGE = 1;

  /** Of the Student distribution whose weights tame an ABR's noisy sweeps. */
  static double TAIL_DEGREES = 4;

  private static final double ROUNDING = 1e-9;

  private final EffectPrior prior;
  private final Moments moments;
  private final int horizon;
  private final double goal;
  private final boolean weighsByFeatures;
  private double logE;
  private boolean reached;
  private double growth;

  /**
   * Starts with a wealth of 1.
   *
   * @param horizon the most observations that will come
   * @param goal the logarithm of the wealth that proves a response
   */
  SignBettor(Features features, int horizon, double goal) {
    this.horizon = horizon;
    this.goal = goal;
    prior = new EffectPrior(features, horizon);
    moments = new Moments(features.size());
    // Heartbeats dominate an ABR sweep's power, yet hardly touch its whitened features.
    weighsByFeatures = !features.isFfr();
  }

  void accept(Observation observation) {
    double weight = observation.weight();
    int count = moments.count();
    if (count >= FIRST_BET) {
      Whitening whitening = whitening();
      double[] white = whitening.apply(observation.features());
      if (weighsByFeatures) {
        weight *= (TAIL_DEGREES + whitening.rank()) / (TAIL_DEGREES + Vectors.dot(white, white));
      }
      double[] effect =
          prior.expectedEffect(
              Vectors.scaled(count, whitening.apply(moments.mean())), count, whitening);
      growth = Vectors.dot(effect, effect) / 2;
      bet(Vectors.dot(effect, white) * weight * count / moments.weight());
    }
    moments.accept(observation.features(), weight);
  }

  private void bet(double halfLogOdds) {
    double elapsed = Math.min(1, (double) moments.count() / horizon);
    double leverage =
        LEVERAGE
            * (1 + LATE_LEVERAGE * Math.pow(elapsed, LATE_POWER))
            * (1 - FADE * Math.max(-1, Math.min(1, logE / goal)));
    // A win past the goal is worth no more than the goal, so no more is risked than reaches it.
    double limit =
        reached ? LARGEST_STAKE : Math.min(LARGEST_STAKE, StrictMath.expm1(goal + ROUNDING - logE));
    double stake = StrictMath.tanh(leverage * halfLogOdds);
    logE += StrictMath.log1p(Math.max(-limit, Math.min(limit, stake)));
    reached |= logE >= goal;
  }

  /** By the second moments about zero of an observation of average weight. */
  private Whitening whitening() {
    double[] mean = moments.mean();
    double[][] covariance = moments.scatterOf(0, mean.length);
    double trust = moments.count() / (moments.count() + SHRINKAGE * mean.length);
    for (int i = 0; i < mean.length; i++) {
      for (int j = 0; j <= i; j++) {
        covariance[i][j] =
            (covariance[i][j] / moments.weight() + mean[i] * mean[j]) * (i == j ? 1 : trust);
      }
    }
    return new Whitening(covariance);
  }

  double logE() {
    return logE;
  }

  /** Whether the wealth has ever reached the goal. */
  boolean reached() {
    return reached;
  }

  /** How many more observations would reach the goal, were the effect what it now seems. */
  double observationsToGoal() {
    return reached ? 0 : (goal - logE) / growth;
  }

  /** The chi-square of the mean, less what noise alone would give. */
  double excessChiSquare() {
    if (moments.count() < FIRST_BET) {
      return 0;
    }
    Whitening whitening = whitening();
    double[] white = whitening.apply(moments.mean());
    return moments.count() * Vectors.dot(white, white) - whitening.rank();
  }
}
