package org.phaselock.analysis.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The published statistics of the accepted sweeps, unweighted. A value is null where it cannot be
 * computed or does not apply. Hotelling's tests take all tested channels, the others the first.
 *
 * @param hotellingFirstHarmonics on the first 1, 3, 4 and 10 harmonics, as far as they are tested
 * @param hotellingEachHarmonic on each harmonic alone
 * @param amplitudesMicrovolts of each harmonic
 */
public record Statistics(
    @Nullable Hotelling hotelling,
    List<HarmonicTest> hotellingFirstHarmonics,
    List<HarmonicTest> hotellingEachHarmonic,
    @Nullable Double fsp,
    @Nullable SinglePoint singlePoint,
    @Nullable Double fmp,
    @Nullable Double residualNoiseMicrovolts,
    @Nullable FTest publishedF,
    @Nullable FTest spectralF,
    @Nullable Coherence msc,
    @Nullable Coherence plv,
    List<Double> amplitudesMicrovolts) {

  /** Hotelling's T², on the given number of independent features. */
  public record Hotelling(double t2, double f, double p, int features) {}

  /** Hotelling's T² on the harmonics from {@code first} to {@code last}, counted from 1. */
  public record HarmonicTest(int first, int last, double t2, double f, double p) {}

  /** A ratio of powers. */
  public record FTest(double f, double p) {}

  /** A measure of phase locking between 0 and 1. */
  public record Coherence(double value, double p) {}

  /**
   * What Fsp assumes and concludes.
   *
   * @param ms the time at which the noise is measured
   * @param normalityP of the Jarque-Bera test on the values at that time
   */
  public record SinglePoint(
      double ms, double cutoff, boolean aboveCutoff, @Nullable Double normalityP) {}
}
