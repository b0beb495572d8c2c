package org.phaselock.analysis.statistics;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.statistics.distribution.FDistribution;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.result.Statistics;

/** An F-test on the average: mean power at and next to F0 over mean power further off. */
final class PowerRatio {
  /**
   * Sessions with the same window share their weights, which are slow to make and would be most of
   * each session's memory. An entry lasts as long as someone holds its test, which holds its key.
   */
  private static final Map<Key, WeakReference<PowerRatio>> IN_USE = new WeakHashMap<>();

  private record Key(Features.Phases phases, List<Double> signalHz, List<Double> noiseHz) {}

  private final Key key;
  private final List<double[]> signal;
  private final List<double[]> noise;
  private final FDistribution distribution;

  private PowerRatio(Features features, Key key) {
    this.key = key;
    signal = key.signalHz.stream().flatMap(hz -> features.analyzer(1, hz).stream()).toList();
    noise = key.noiseHz.stream().flatMap(hz -> features.analyzer(1, hz).stream()).toList();
    distribution = FDistribution.of(signal.size(), noise.size());
  }

  private static PowerRatio shared(Features features, DoubleStream signalHz, DoubleStream noiseHz) {
    Key key = new Key(features.phases(), signalHz.boxed().toList(), noiseHz.boxed().toList());
    synchronized (IN_USE) {
      WeakReference<PowerRatio> known = IN_USE.get(key);
      PowerRatio test = known == null ? null : known.get();
      if (test == null) {
        test = new PowerRatio(features, key);
        IN_USE.remove(key);
        IN_USE.put(test.key, new WeakReference<>(test));
      }
      return test;
    }
  }

  /**
   * Cheng and Smith's test: F0 ± 1 Hz over F0 ± 5 to 13 Hz. Such bins are not independent in a
   * short window, so its p is too small.
   */
  static PowerRatio published(Features features) {
    return shared(features, DoubleStream.of(-1, 0, 1), bothSides(5, 13).asDoubleStream());
  }

  /** F0 over the four independent bins on each side. */
  static PowerRatio spectral(Features features, double sampleRateHz) {
    return shared(
        features,
        DoubleStream.of(0),
        bothSides(1, 4).mapToDouble(k -> k * sampleRateHz / features.length()));
  }

  private static IntStream bothSides(int nearest, int furthest) {
    return IntStream.rangeClosed(-furthest, furthest).filter(k -> Math.abs(k) >= nearest);
  }

  /** Null where there is no power to compare with. */
  Statistics.@Nullable FTest test(double[] window) {
    double f = power(signal, window) / power(noise, window);
    return Double.isFinite(f) ? new Statistics.FTest(f, distribution.survivalProbability(f)) : null;
  }

  private static double power(List<double[]> rows, double[] window) {
    double sum = 0;
    for (double[] row : rows) {
      double part = Vectors.dot(row, window);
      sum += part * part;
    }
    return sum / rows.size();
  }
}
