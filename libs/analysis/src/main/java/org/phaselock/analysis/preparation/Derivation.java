package org.phaselock.analysis.preparation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.phaselock.analysis.numeric.Vectors;

/** The referenced and filtered channels of one montage, over an unbroken stretch of a recording. */
final class Derivation {
  private final Montage montage;
  private final double sampleRateHz;
  private final List<History> filtered = new ArrayList<>();
  private final List<Stage> stages = new ArrayList<>();
  private final double[] lastFinite;

  Derivation(Montage montage, double sampleRateHz) {
    this.montage = montage;
    this.sampleRateHz = sampleRateHz;
    lastFinite = new double[montage.tested().size()];
    for (int c = 0; c < lastFinite.length; c++) {
      filtered.add(new History());
    }
    restartAt(0);
  }

  /** The filters start afresh, so that the jump at a gap does not ring. */
  void restartAt(long sample) {
    stages.clear();
    for (History history : filtered) {
      history.restartAt(sample);
      stages.add(BandFilter.stage(montage.band(), sampleRateHz));
    }
  }

  void accept(double[][] rows) {
    for (int c = 0; c < stages.size(); c++) {
      double[] samples = referenced(rows[montage.tested().get(c)], row -> rows[row]);
      // One NaN would stay in a recursive filter for ever. Its sweep is rejected from the raw data.
      lastFinite[c] = bridge(samples, lastFinite[c]);
      filtered.get(c).append(stages.get(c).process(samples));
    }
  }

  /** Puts the latest usable value in place of each that is not, and gives the last. */
  private static double bridge(double[] samples, double before) {
    for (int k = 0; k < samples.length; k++) {
      if (!Screening.isUsable(samples[k])) {
        samples[k] = k == 0 ? before : samples[k - 1];
      }
    }
    return samples.length == 0 ? before : samples[samples.length - 1];
  }

  /** A copy of a tested channel's samples, less the mean of the reference's. */
  double[] referenced(double[] tested, IntFunction<double[]> rows) {
    double[] samples = tested.clone();
    for (int row : montage.reference()) {
      Vectors.addScaled(samples, -1.0 / montage.reference().size(), rows.apply(row));
    }
    return samples;
  }

  void finish() {
    for (int c = 0; c < stages.size(); c++) {
      filtered.get(c).append(stages.get(c).finish());
    }
  }

  void forgetBefore(long sample) {
    filtered.forEach(history -> history.forgetBefore(sample));
  }

  long end() {
    return filtered.get(0).end();
  }

  double[] read(int channel, long from, long to) {
    return filtered.get(channel).read(from, to);
  }

  Montage montage() {
    return montage;
  }
}
