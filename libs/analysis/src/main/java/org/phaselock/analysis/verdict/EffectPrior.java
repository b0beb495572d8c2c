package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.Whitening;
import org.phaselock.analysis.statistics.Features;

/**
 * What a response may look like in features of unit noise: a mixture of centred normal
 * distributions over its size and over how it is shared among the frequencies. It decides how soon
 * a response is found, and has no bearing on false alarms.
 */
final class EffectPrior {
  /** The squared effect, summed over the whole test, that can just be found by its end. */
  private static final double FAINTEST = 42;

  /** The squared effect of one observation beyond which a response is found at once anyway. */
  private static final double PLAINEST = 10;

  private static final double SIZE_STEP = 3;

  /** Faint responses get more weight, as they take the most time. */
  private static final double SIZE_EXPONENT = -0.7;

  /** Power mostly falls over frequency, but a formant can lift any harmonic: so some are flat. */
  private static final double FALL_EXPONENT = -1.5;

  private static final double FFR_FALLING_SHARE = 0.8;
  private static final double ABR_FALLING_SHARE = 0.5;
  private static final int ABR_BANDS = 5;

  private final int groups;
  private final List<Component> components = new ArrayList<>();

  /** A variance for the features of each group: a harmonic, or a band of an ABR's cosine terms. */
  private record Component(double logWeight, double[] variances) {}

  EffectPrior(Features features, int horizon) {
    groups = features.isFfr() ? features.harmonics() : Math.min(ABR_BANDS, features.rows().size());
    double falling = features.isFfr() ? FFR_FALLING_SHARE : ABR_FALLING_SHARE;
    double size = FAINTEST / horizon / SIZE_STEP;
    do {
      size *= SIZE_STEP;
      add(size / features.size(), FALL_EXPONENT, falling);
      add(size / features.size(), 0, 1 - falling);
    } while (size < PLAINEST);
  }

  private void add(double meanVariance, double exponent, double share) {
    double[] shape = new double[groups];
    Arrays.setAll(shape, g -> StrictMath.pow(g + 1.0, exponent));
    components.add(
        new Component(
            StrictMath.log(share) + SIZE_EXPONENT * StrictMath.log(meanVariance),
            Vectors.scaled(meanVariance / Vectors.mean(shape), shape)));
  }

  /** The posterior mean of the effect, given the sum of {@code count} whitened observations. */
  double[] expectedEffect(double[] sum, int count, Whitening whitening) {
    double[] energy = new double[groups];
    int[] kept = new int[groups];
    for (int i = 0; i < sum.length; i++) {
      energy[i * groups / sum.length] += sum[i] * sum[i];
      kept[i * groups / sum.length] += whitening.keeps(i) ? 1 : 0;
    }
    double[][] gains = new double[components.size()][groups];
    double[] logs = new double[gains.length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int c = 0; c < gains.length; c++) {
      Component component = components.get(c);
      logs[c] = component.logWeight;
      for (int g = 0; g < groups; g++) {
        double spread = 1 + count * component.variances[g];
        gains[c][g] = component.variances[g] / spread;
        logs[c] += (gains[c][g] * energy[g] - kept[g] * StrictMath.log(spread)) / 2;
      }
      largest = Math.max(largest, logs[c]);
    }
    double[] gain = new double[groups];
    double total = 0;
    for (int c = 0; c < gains.length; c++) {
      double weight = StrictMath.exp(logs[c] - largest);
      Vectors.addScaled(gain, weight, gains[c]);
      total += weight;
    }
    double[] effect = new double[sum.length];
    for (int i = 0; i < effect.length; i++) {
      effect[i] = gain[i * groups / sum.length] / total * sum[i];
    }
    return effect;
  }
}
