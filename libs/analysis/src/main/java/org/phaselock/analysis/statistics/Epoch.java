package org.phaselock.analysis.statistics;

import java.util.IdentityHashMap;
import org.phaselock.analysis.sweep.Polarity;

/**
 * An accepted sweep on its way through the analysis, which keeps its features for the next to ask.
 */
public final class Epoch {
  private final Polarity polarity;
  private final double[][] channels;
  private final IdentityHashMap<Features, double[]> known = new IdentityHashMap<>(4);

  /** A row for each channel, already negated where the polarities are subtracted. */
  public Epoch(Polarity polarity, double[][] channels) {
    this.polarity = polarity;
    this.channels = channels;
  }

  public Polarity polarity() {
    return polarity;
  }

  /** Not a copy. */
  public double[][] channels() {
    return channels;
  }

  /** Not a copy. */
  public double[] values(Features features) {
    return known.computeIfAbsent(features, unknown -> unknown.of(channels));
  }
}
