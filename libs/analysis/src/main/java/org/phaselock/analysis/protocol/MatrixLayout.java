package org.phaselock.analysis.protocol;

import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * What a file of ready-cut sweeps does not say about itself.
 *
 * @param condition the one condition of such a file, named {@code all}; it has both polarities when
 *     the sweeps alternate, starting with a positive one
 * @param variable the variable of a MAT file
 * @param sweepsIn null to settle it by the epoch's length
 * @param decimalMark of a text file; null to detect it
 */
public record MatrixLayout(
    Condition condition,
    double sampleRateHz,
    Unit unit,
    @Nullable String variable,
    @Nullable Axis sweepsIn,
    @Nullable Character decimalMark) {
  /** The unit of the stored numbers. */
  public enum Unit {
    V(1e6),
    MV(1e3),
    UV(1),
    NV(1e-3);

    private final double microvolts;

    Unit(double microvolts) {
      this.microvolts = microvolts;
    }

    public double microvolts() {
      return microvolts;
    }

    /** As it is written in a protocol. */
    public String symbol() {
      return name().substring(0, name().length() - 1).toLowerCase(Locale.ROOT) + "V";
    }
  }

  /** The direction in which one sweep runs. */
  public enum Axis {
    ROWS,
    COLUMNS
  }

  public MatrixLayout {
    Limits.requireBetween("matrix.sampleRateHz", sampleRateHz, 1, Limits.SAMPLE_RATE_HZ);
    BadInput.require(
        decimalMark == null || decimalMark == '.' || decimalMark == ',',
        "`matrix.decimalMark` must be \".\" or \",\", but is \"%s\".",
        decimalMark);
  }
}
