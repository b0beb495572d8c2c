package org.phaselock.analysis.verdict;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.analysis.numeric.Subspace;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.statistics.Features;

/** Takes known waveforms out of the features, so that no amount of them is evidence. */
final class Nuisance {
  /** A harmonic with less than this share of its power left is dropped. */
  private static final double USELESS = 0.1;

  /** An ABR's cosine term is dropped when what is left of it is little more than rounding. */
  private static final double VANISHED = 1e-6;

  private static final double HIGH_PASS_HZ = 70;

  private Nuisance() {}

  /** A level and a slope, as detrending leaves them of anything elsewhere in the epoch. */
  static List<double[]> line(int length) {
    double[] level = new double[length];
    Arrays.fill(level, 1);
    return List.of(level, ramped(level));
  }

  /**
   * A parabola, for an ABR that got no high-pass. Slow lopsided waves such as heartbeats make the
   * bets unfair, and they do so through the window's level, slope and curve.
   */
  static List<double[]> slowWaves(ConditionPlan plan, Features features) {
    Band band = plan.appliedBand();
    return features.isFfr() || (band != null && band.lowHz() >= HIGH_PASS_HZ)
        ? List.of()
        : List.of(ramped(line(features.length()).get(1)));
  }

  /** What a waveform gains when its frequency is slightly off. */
  static double[] ramped(double[] waveform) {
    double[] ramped = new double[waveform.length];
    Arrays.setAll(ramped, k -> waveform[k] * (2.0 * k / waveform.length - 1));
    return ramped;
  }

  /** Features that are blind to the waveforms, and to a line. */
  static Features remove(List<double[]> waveforms, Features features) {
    if (waveforms.isEmpty()) {
      return features;
    }
    Subspace nuisance =
        new Subspace(Stream.concat(line(features.length()).stream(), waveforms.stream()).toList());
    return features.withRows(
        features.rows().stream()
            .map(
                row ->
                    nuisance.shareOutside(row) < (features.isFfr() ? USELESS : VANISHED)
                        ? new double[row.length]
                        : nuisance.removeFrom(row))
            .toList());
  }

  /** The mean share of some waveforms' power that lies outside a subspace. */
  static double shareOutside(Subspace subspace, List<double[]> waveforms) {
    return waveforms.stream().mapToDouble(subspace::shareOutside).average().orElse(0);
  }
}
