package org.phaselock.analysis.numeric;

import java.util.ArrayList;
import java.util.List;

/** The span of some waveforms, which can be taken out of others. */
public final class Subspace {
  /** A waveform adds nothing when less than this share of its amplitude is new. */
  private static final double NOTHING_NEW = 1e-5;

  private final List<double[]> axes = new ArrayList<>();

  public Subspace(List<double[]> waveforms) {
    for (double[] waveform : waveforms) {
      // Twice, since one pass of Gram-Schmidt leaves nearly parallel waveforms short of orthogonal.
      double[] rest = removeFrom(removeFrom(waveform));
      double length = Math.sqrt(Vectors.dot(rest, rest));
      if (length > NOTHING_NEW * Math.sqrt(Vectors.dot(waveform, waveform))) {
        axes.add(Vectors.scaled(1 / length, rest));
      }
    }
  }

  /** What is left of a waveform after its least-squares fit by this subspace. */
  public double[] removeFrom(double[] waveform) {
    double[] rest = waveform.clone();
    for (double[] axis : axes) {
      Vectors.addScaled(rest, -Vectors.dot(axis, rest), axis);
    }
    return rest;
  }

  /** The share of a waveform's energy that lies outside this subspace. */
  public double shareOutside(double[] waveform) {
    double[] rest = removeFrom(waveform);
    return Vectors.dot(rest, rest) / Vectors.dot(waveform, waveform);
  }
}
