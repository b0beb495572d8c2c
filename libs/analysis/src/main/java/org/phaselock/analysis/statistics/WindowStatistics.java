package org.phaselock.analysis.statistics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.Statistics;

/** Every published statistic of one window, over the sweeps accepted so far. */
public final class WindowStatistics {
  private static final int[] HARMONIC_COUNTS = {1, 3, 4, 10};

  private final ConditionPlan plan;
  private final Features features;
  private final Moments moments;
  private final VarianceRatio variances;
  private final PhaseCoherence coherence = new PhaseCoherence();
  private @Nullable PowerRatio published;
  private @Nullable PowerRatio spectral;

  // Kept until the next sweep, since the held rules and the trace both ask.
  private Statistics.@Nullable Hotelling hotelling;
  private Statistics.@Nullable FTest publishedF;

  /** {@code features} are those of the window. */
  public WindowStatistics(ConditionPlan plan, TimeWindow window, Features features) {
    this.plan = plan;
    this.features = features;
    moments = new Moments(features.size());
    variances = new VarianceRatio(plan, window);
  }

  public void accept(Epoch epoch) {
    double[] values = epoch.values(features);
    moments.accept(values, 1);
    variances.accept(epoch.channels()[0]);
    hotelling = null;
    publishedF = null;
    if (features.isFfr()) {
      coherence.accept(values[0], values[1]);
    }
  }

  public Statistics.@Nullable Hotelling hotelling() {
    if (hotelling == null) {
      hotelling = HotellingTest.of(moments, 0, features.size());
    }
    return hotelling;
  }

  public Statistics.@Nullable FTest publishedF() {
    if (!features.isFfr()) {
      return null;
    }
    if (published == null) {
      published = PowerRatio.published(features);
    }
    if (publishedF == null) {
      publishedF = published.test(variances.average());
    }
    return publishedF;
  }

  private Statistics.@Nullable FTest spectralF() {
    if (!features.isFfr()) {
      return null;
    }
    if (spectral == null) {
      spectral = PowerRatio.spectral(features, plan.sampleRateHz());
    }
    return spectral.test(variances.average());
  }

  public @Nullable Double fsp() {
    return variances.fsp();
  }

  public @Nullable Double residualNoiseMicrovolts() {
    return variances.residualNoiseMicrovolts();
  }

  public Statistics all() {
    int harmonics = features.harmonics();
    return new Statistics(
        hotelling(),
        Arrays.stream(HARMONIC_COUNTS)
            .filter(h -> h <= harmonics)
            .boxed()
            .flatMap(h -> test(1, h))
            .toList(),
        IntStream.rangeClosed(1, harmonics).boxed().flatMap(h -> test(h, h)).toList(),
        fsp(),
        variances.singlePoint(),
        variances.fmp(),
        residualNoiseMicrovolts(),
        publishedF(),
        spectralF(),
        coherence.msc(),
        coherence.plv(),
        amplitudes());
  }

  private Stream<Statistics.HarmonicTest> test(int first, int last) {
    int width = 2 * plan.channelCount();
    return Stream.ofNullable(HotellingTest.of(moments, (first - 1) * width, last * width))
        .map(test -> new Statistics.HarmonicTest(first, last, test.t2(), test.f(), test.p()));
  }

  private List<Double> amplitudes() {
    double[] mean = moments.mean();
    int[] at = features.ofChannel(0);
    return IntStream.range(0, moments.count() == 0 ? 0 : features.harmonics())
        .mapToObj(h -> StrictMath.hypot(mean[at[2 * h]], mean[at[2 * h + 1]]))
        .toList();
  }
}
