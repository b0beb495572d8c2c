package org.phaselock.agent.format.matrix;

import java.io.IOException;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.source.SweepMatrix;

/** The rows of a stored matrix, read a batch at a time. */
final class MatrixRows implements SweepMatrix.Rows {
  private static final int VALUES_PER_BATCH = 1 << 20;

  private final StoredMatrix matrix;
  private final double scale;
  private double[][] batch = new double[0][];
  private int inBatch;
  private int row;

  MatrixRows(StoredMatrix matrix, double scale) {
    this.matrix = matrix;
    this.scale = scale;
  }

  @Override
  public double @Nullable [] next() throws IOException {
    if (row == matrix.rows()) {
      return null;
    }
    if (inBatch == batch.length) {
      int end =
          (int) Math.min(matrix.rows(), row + Math.max(1, VALUES_PER_BATCH / matrix.columns()));
      batch = matrix.read(IntStream.range(row, end).toArray(), 0, (int) matrix.columns());
      inBatch = 0;
    }
    row++;
    double[] sweep = batch[inBatch++];
    for (int i = 0; i < sweep.length; i++) {
      sweep[i] *= scale;
    }
    return sweep;
  }

  @Override
  public void close() {
    // The matrix's file owns the numbers.
  }
}
