package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.numeric.Whitening;
import org.phaselock.analysis.statistics.Features;

/**
 * What a response may look like in features of unit noise: a mixture of centred normal
 * distributions over its size and over how it is shared among the harmonics. It decides how soon a
 * response is found, and has no bearing on false alarms.
 */
final class EffectPrior {
  /** The squared effect, summed over the whole test, that can just be found by its end. */
  static double FAINTEST = 30;

  /** The squared effect of one observation beyond which a response is found at once anyway. */
  private static final double PLAINEST = 10;

  private static final double SIZE_STEP = 3;

  /** Faint responses get more weight, as they take the most time. */
  static double SIZE_EXPONENT = -0.7;

  /** An FFR's power mostly falls over its harmonics, but a formant can lift any of them. */
  static double FALL_EXPONENT = -1.5;

  static double FALLING_SHARE = 0.8;

  private final int groupSize;
  private final List<Component> components = new ArrayList<>();

  /** A variance for the features of each group: a harmonic, or all of an ABR's slices. */
  private record Component(double logWeight, double[] variances) {}

  EffectPrior(Features features, int horizon) {
    int groups = Math.max(1, features.harmonics());
    groupSize = features.size() / groups;
    double size = FAINTEST / horizon / SIZE_STEP;
    do {
      size *= SIZE_STEP;
      add(size, groups, FALL_EXPONENT, FALLING_SHARE);
      if (groups > 1) {
        add(size, groups, 0, 1 - FALLING_SHARE);
      }
    } while (size < PLAINEST);
  }

  private void add(double size, int groups, double exponent, double share) {
    double[] shape = new double[groups];
    Arrays.setAll(shape, h -> StrictMath.pow(h + 1.0, exponent));
    components.add(
        new Component(
            StrictMath.log(share) + SIZE_EXPONENT * StrictMath.log(size),
            Vectors.scaled(size / (Vectors.mean(shape) * groups * groupSize), shape)));
  }

  /** The posterior mean of the effect, given the sum of {@code count} whitened observations. */
  double[] expectedEffect(double[] sum, int count, Whitening whitening) {
    int groups = sum.length / groupSize;
    double[] energy = new double[groups];
    int[] kept = new int[groups];
    for (int i = 0; i < sum.length; i++) {
      energy[i / groupSize] += sum[i] * sum[i];
      kept[i / groupSize] += whitening.keeps(i) ? 1 : 0;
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
      effect[i] = gain[i / groupSize] / total * sum[i];
    }
    return effect;
  }
}
