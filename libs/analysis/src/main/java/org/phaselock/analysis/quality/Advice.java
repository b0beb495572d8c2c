package org.phaselock.analysis.quality;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;

/**
 * How much longer to record for Pitch Strength to come a share of the way from noise to asymptote.
 *
 * @param targetSweeps counts accepted sweeps, as {@code sweepsLeft} does
 * @param minutesLeft null where the pace of the recording is unknown
 * @param message all of it in a clinician's words
 */
public record Advice(
    Basis basis,
    double share,
    int targetSweeps,
    int sweepsLeft,
    @Nullable Double minutesLeft,
    String message) {
  /** Whose curve the advice rests on. */
  public enum Basis {
    NEONATE_NORM("the published norm for neonates"),
    ADULT_NORM("the published norm for adults"),
    OWN_FIT("this subject's own trend");

    private final String words;

    Basis(String words) {
      this.words = words;
    }
  }

  static Advice of(
      Basis basis, double share, int target, int accepted, @Nullable Double secondsPerSweep) {
    int left = Math.max(0, target - accepted);
    Double minutes = secondsPerSweep == null ? null : left * secondsPerSweep / 60;
    String aim =
        Text.format(
            "By %s, Pitch Strength comes %s%% of the way to its asymptote at %,d sweeps",
            basis.words, Text.number(100 * share, 3), target);
    String time = minutes == null ? "" : Text.format(", about %s min", Text.number(minutes, 2));
    String rest = left == 0 ? "that many are recorded" : Text.format("%,d more%s", left, time);
    return new Advice(basis, share, target, left, minutes, aim + ": " + rest + ".");
  }
}
