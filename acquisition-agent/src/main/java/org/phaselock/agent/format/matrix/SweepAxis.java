package org.phaselock.agent.format.matrix;

import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.MatrixLayout;
import org.phaselock.analysis.protocol.TimeWindow;

/** Settles by the epoch's length whether a matrix has its sweeps in rows or in columns. */
final class SweepAxis {
  static final int MOST_SWEEPS = 1_000_000;

  private SweepAxis() {}

  /** The matrix with a sweep in each row. */
  static StoredMatrix inRows(String name, StoredMatrix matrix, MatrixLayout layout) {
    BadInput.require(
        matrix.rows() > 0 && matrix.columns() > 0, "%s holds no sweeps. Save it again.", name);
    TimeWindow epoch = layout.condition().preparation().epoch();
    int length = epoch.sampleCount(layout.sampleRateHz());
    MatrixLayout.Axis axis = layout.sweepsIn();
    boolean rowsFit = matrix.columns() == length && axis != MatrixLayout.Axis.COLUMNS;
    boolean columnsFit = matrix.rows() == length && axis != MatrixLayout.Axis.ROWS;
    String shape =
        Text.format("%s has %d rows and %d columns", name, matrix.rows(), matrix.columns());
    BadInput.require(
        !rowsFit || !columnsFit,
        "%s, so either could be the sweeps. Set `matrix.sweepsIn` to rows or columns.",
        shape);
    if (!rowsFit && !columnsFit) {
      boolean inColumns =
          axis == null
              ? Math.abs(matrix.rows() - length) < Math.abs(matrix.columns() - length)
              : axis == MatrixLayout.Axis.COLUMNS;
      double storedMs =
          (double) (inColumns ? matrix.rows() : matrix.columns()) * 1000 / layout.sampleRateHz();
      throw new BadInput(
          "%s, but a sweep of `epochMs` %s at %s Hz has %d samples. Correct `epochMs`, `matrix.sampleRateHz` or"
              + " `matrix.sweepsIn`: at this rate, sweeps in %s would fit `epochMs: [%s, %s]`.",
          shape,
          epoch,
          layout.sampleRateHz(),
          length,
          inColumns ? "columns" : "rows",
          epoch.fromMs(),
          epoch.fromMs() + storedMs);
    }
    StoredMatrix sweeps = rowsFit ? matrix : matrix.transposed();
    BadInput.require(
        sweeps.rows() <= MOST_SWEEPS,
        "%s has %,d sweeps, but at most %,d can be read. Save fewer of them.",
        name,
        sweeps.rows(),
        MOST_SWEEPS);
    return sweeps;
  }
}
