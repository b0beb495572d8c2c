package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.statistics.distribution.FDistribution;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.statistics.SubAverages;

/** Tests whether a given waveform stands out of the average, with the sub-averages as its noise. */
final class AverageProbe {
  private final int from;
  private final List<double[]> averages = new ArrayList<>();
  private final List<List<double[]>> deviations = new ArrayList<>();

  /** For waveforms that start at position {@code from} of a channel. */
  AverageProbe(SubAverages subAverages, int channels, int from) {
    this.from = from;
    for (int channel = 0; channel < channels; channel++) {
      averages.add(subAverages.average(channel));
      deviations.add(subAverages.deviations(channel));
    }
  }

  /** The largest over the channels, with one degree of freedom for each waveform. */
  double chiSquare(List<double[]> waveforms) {
    double largest = 0;
    for (int channel = 0; channel < averages.size(); channel++) {
      double power = power(waveforms, averages.get(channel));
      double noise = 0;
      for (double[] deviation : deviations.get(channel)) {
        noise += power(waveforms, deviation);
      }
      largest = Math.max(largest, power == 0 ? 0 : waveforms.size() * power / noise);
    }
    return largest;
  }

  /** The chi-square that noise alone exceeds with the given chance. */
  double critical(int waveforms, double chance) {
    int parts = deviations.get(0).size();
    return parts < 2
        ? Double.POSITIVE_INFINITY
        : waveforms
            * FDistribution.of(waveforms, waveforms * (parts - 1.0))
                .inverseSurvivalProbability(chance);
  }

  private double power(List<double[]> waveforms, double[] signal) {
    double power = 0;
    for (double[] waveform : waveforms) {
      double part = Vectors.dot(waveform, signal, from);
      power += part * part;
    }
    return power;
  }
}
