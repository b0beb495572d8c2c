package org.phaselock.analysis.norm;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.pitch.PitchIndex;

/** Where one recording stands among other subjects' at the same count of sweeps. */
public record Standing(
    int sweeps, int subjects, Rank frequencyErrorHz, Rank trackingAccuracy, Rank pitchStrength) {
  private static final double UNUSUAL_PERCENT = 5;

  /**
   * One index among the group's.
   *
   * @param percentile the percentage of the group that tracks worse, ties counting half
   * @param z standard deviations from the group's mean, positive for better; null without spread
   * @param unusual worse than a member of the group would be 19 times in 20, going by rank alone
   */
  public record Rank(double value, double percentile, @Nullable Double z, boolean unusual) {
    static Rank of(PitchIndex index, double value, double[] others) {
      long worse = Arrays.stream(others).filter(other -> index.isBetter(value, other)).count();
      long tied = Arrays.stream(others).filter(other -> other == value).count();
      Spread spread = Spread.of(others);
      double distance = Math.abs(value - spread.mean()) / spread.sd();
      return new Rank(
          value,
          100 * (worse + tied / 2.0) / others.length,
          Vectors.finite(index.isBetter(spread.mean(), value) ? -distance : distance),
          100.0 * (worse + tied + 1) <= UNUSUAL_PERCENT * (others.length + 1));
    }
  }

  public Rank of(PitchIndex index) {
    return switch (index) {
      case FREQUENCY_ERROR -> frequencyErrorHz;
      case TRACKING_ACCURACY -> trackingAccuracy;
      case PITCH_STRENGTH -> pitchStrength;
    };
  }

  String inWords() {
    List<String> unusual =
        Arrays.stream(PitchIndex.values())
            .filter(index -> of(index).unusual())
            .map(PitchIndex::label)
            .toList();
    return Text.format(
        "At %,d sweeps, Pitch Strength is higher than in %d%% of %,d other subjects. %s",
        sweeps,
        Math.round(pitchStrength.percentile()),
        subjects,
        unusual.isEmpty()
            ? "No index is among their worst 5%."
            : "Among their worst 5%: " + String.join(", ", unusual) + ".");
  }
}
