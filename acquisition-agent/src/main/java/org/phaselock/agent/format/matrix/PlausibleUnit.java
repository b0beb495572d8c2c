package org.phaselock.agent.format.matrix;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.MatrixLayout;

/** Refuses a unit in which the sweeps could not be EEG. */
final class PlausibleUnit {
  // EEG has 1 to 50 uV rms, and a wrong unit moves that by a factor of 1,000 or more.
  private static final double LOWEST_MICROVOLTS = 0.05;
  private static final double HIGHEST_MICROVOLTS = 500;

  /** A sweep that varies by less than this share of its size holds only rounding errors. */
  private static final double FLAT = 1e-7;

  private PlausibleUnit() {}

  /** Judges the median detrended rms of the stored sweeps that are neither flat nor broken. */
  static void require(String name, SweepMatrix.Rows stored, MatrixLayout.Unit unit)
      throws IOException {
    DoubleStream.Builder sizes = DoubleStream.builder();
    for (double[] sweep = stored.next(); sweep != null; sweep = stored.next()) {
      double size = Vectors.rms(sweep);
      Vectors.detrend(sweep);
      double rms = Vectors.rms(sweep);
      if (rms > FLAT * size) {
        sizes.add(rms);
      }
    }
    double[] sorted = sizes.build().sorted().toArray();
    if (sorted.length == 0) {
      return;
    }
    double median = sorted[sorted.length / 2];
    if (!plausible(median, unit)) {
      String advice =
          Arrays.stream(MatrixLayout.Unit.values())
              .filter(other -> plausible(median, other))
              .map(other -> "`matrix.unit: " + other.symbol() + "`")
              .collect(Collectors.joining(" or "));
      throw new BadInput(
          "With `matrix.unit: %s` the sweeps of %s have %s uV rms, but EEG has %s to %s. %s.",
          unit.symbol(),
          name,
          Text.number(median * unit.microvolts(), 2),
          LOWEST_MICROVOLTS,
          HIGHEST_MICROVOLTS,
          advice.isEmpty()
              ? "No unit fits: save the sweeps in microvolts"
              : "If it is how they were saved, set " + advice);
    }
  }

  private static boolean plausible(double rms, MatrixLayout.Unit unit) {
    double microvolts = rms * unit.microvolts();
    return microvolts >= LOWEST_MICROVOLTS && microvolts <= HIGHEST_MICROVOLTS;
  }
}
