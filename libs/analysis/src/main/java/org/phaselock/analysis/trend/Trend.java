package org.phaselock.analysis.trend;

import org.jspecify.annotations.Nullable;

/**
 * The exponential fit of one pitch index. Its intervals take the checkpoints as independent, though
 * each average holds the earlier ones, so they are narrower than the spread between recordings.
 *
 * @param asymptote the curve at 8,000 sweeps
 * @param noise the curve at one sweep
 * @param tau in sweeps
 * @param r2 0 where the index never changed
 * @param doubt why the fit is not reliable; null when it is
 */
public record Trend(
    double asymptote,
    double noise,
    double tau,
    double r2,
    double sweepsTo80,
    boolean reliable,
    @Nullable Doubt doubt,
    Interval asymptoteInterval,
    Interval tauInterval) {
  /** A reason not to advise on a fit. */
  public enum Doubt {
    /** The latest F0 track is no closer to the stimulus than noise can come. */
    PITCH_NOT_FOLLOWED,
    /** The curve explains too little of the points. */
    POOR_FIT,
    /** The index gets worse as sweeps are added. */
    NOT_IMPROVING,
    /** The index cannot take the asymptote's value. */
    IMPOSSIBLE_ASYMPTOTE,
    /** τ is at a bound of the search, past the data, or hardly narrowed by them. */
    TAU_UNDETERMINED
  }

  public Curve curve() {
    return new Curve(noise, asymptote, tau);
  }
}
