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
 */
final class SignBettor {
  private static final int FIRST_BET = 3;

  /** Bets a little above the odds grow less in the long run, but reach a near goal sooner. */
  private static final double LEVERAGE = 1.2;

  /**
   * Wealth short of the goal is worthless at the end: bets are at least this share of what it
   * takes.
   */
  private static final double URGENCY = 0.9;

  private static final double LARGEST_STAKE = 0.9;

  private static final double ROUNDING = 1e-9;

  private final Features features;
  private final EffectPrior prior;
  private final Moments moments;
  private final BrainstemWeights brainstemWeights = new BrainstemWeights();
  private final int horizon;
  private final double goal;
  private double logE;
  private boolean reached;

  /** What each observation would add to {@code logE}, were the effect what it now seems. */
  private double growth;

  /**
   * Starts with a wealth of 1.
   *
   * @param horizon the most observations that will come
   * @param goal the logarithm of the wealth that proves a response
   */
  SignBettor(Features features, int horizon, double goal) {
    this.features = features;
    this.horizon = horizon;
    this.goal = goal;
    prior = new EffectPrior(features, horizon);
    moments = new Moments(features.size());
  }

  void accept(Observation observation) {
    double weight = observation.weight();
    int count = moments.count();
    if (count >= FIRST_BET) {
      Whitening whitening = NoiseModel.whitening(features, moments);
      double[] white = whitening.apply(observation.features());
      if (!features.isFfr()) {
        weight *= brainstemWeights.weigh(white, whitening.rank());
      }
      double[] effect =
          prior.expectedEffect(
              Vectors.scaled(count, whitening.apply(moments.mean())), count, whitening);
      growth = Vectors.dot(effect, effect) / 2;
      if (growth > 0) {
        bet(Vectors.dot(effect, white) * weight * count / moments.weight());
      }
    }
    moments.accept(observation.features(), weight);
  }

  private void bet(double halfLogOdds) {
    double leverage =
        Math.max(
            LEVERAGE,
            URGENCY * Math.sqrt(observationsToGoal() / Math.max(1, horizon - moments.count())));
    // A win past the goal is worth no more than the goal, so no more is risked than reaches it.
    double limit =
        reached ? LARGEST_STAKE : Math.min(LARGEST_STAKE, StrictMath.expm1(goal + ROUNDING - logE));
    double stake = StrictMath.tanh(leverage * halfLogOdds);
    logE += StrictMath.log1p(Math.max(-limit, Math.min(limit, stake)));
    reached |= logE >= goal;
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
    return reached ? 0 : Math.min(Integer.MAX_VALUE, (goal - logE) / growth);
  }

  /** The chi-square of the mean, less what noise alone would give. */
  double excessChiSquare() {
    if (moments.count() < FIRST_BET) {
      return 0;
    }
    Whitening whitening = NoiseModel.whitening(features, moments);
    double[] white = whitening.apply(moments.mean());
    return moments.count() * Vectors.dot(white, white) - whitening.rank();
  }
}
