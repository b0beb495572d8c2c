package org.phaselock.analysis.verdict;

import org.phaselock.analysis.numeric.Vectors;

/**
 * Weighs an ABR's observations by the size of their whitened features, since heartbeats dominate a
 * sweep's power but hardly touch those.
 *
 * <p>An observation's own size is the best guide to its noise. But turning down the sweeps that
 * hold a lopsided spike leaves the rest with a slight mean, which thousands of sweeps would take
 * for a response. Its own size therefore counts only early on. Later only the observations before
 * it count, which move no mean.
 */
final class BrainstemWeights {
  /** Own sizes count fully for this many observations, and not at all after twice as many. */
  private static final double EARLY_OBSERVATIONS = 128;

  /** Of the Student distribution whose weights are taken early on. */
  private static final double TAIL_DEGREES = 4;

  /** How much the latest observation says about the noise of the next. */
  private static final double LEVEL_STEP = 0.1;

  private double logLevel;
  private int count;

  /** For whitened features, of which {@code rank} are independent. */
  double weigh(double[] white, int rank) {
    double own = StrictMath.log((TAIL_DEGREES + Vectors.dot(white, white)) / (TAIL_DEGREES + rank));
    double ownShare = Math.max(0, Math.min(1, 2 - count++ / EARLY_OBSERVATIONS));
    double weight = StrictMath.exp(-(ownShare * own + (1 - ownShare) * logLevel));
    logLevel += LEVEL_STEP * (own - logLevel);
    return weight;
  }
}
