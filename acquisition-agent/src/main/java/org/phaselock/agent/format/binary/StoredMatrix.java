package org.phaselock.agent.format.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;

/**
 * A matrix in a file. The number at (row, column) has the index {@code row * rowStep + column *
 * columnStep}, and one of the steps is 1.
 */
public record StoredMatrix(
    StoredNumbers numbers, long rows, long columns, long rowStep, long columnStep) {
  private static final int NUMBERS_PER_READ = 1 << 16;

  /** Stored one row after another. */
  public static StoredMatrix byRows(StoredNumbers numbers, long rows, long columns) {
    return new StoredMatrix(numbers, rows, columns, columns, 1);
  }

  /** Stored one column after another. */
  public static StoredMatrix byColumns(StoredNumbers numbers, long rows, long columns) {
    return new StoredMatrix(numbers, rows, columns, 1, rows);
  }

  public StoredMatrix transposed() {
    return new StoredMatrix(numbers, columns, rows, columnStep, rowStep);
  }

  public StoredMatrix withoutFirstRow() {
    return new StoredMatrix(numbers.skip(rowStep), rows - 1, columns, rowStep, columnStep);
  }

  /** The same stretch of each of the given rows, of which there is at least one. */
  public double[][] read(int[] chosenRows, long firstColumn, int count) throws IOException {
    double[][] values = new double[chosenRows.length][];
    if (columnStep == 1) {
      for (int i = 0; i < values.length; i++) {
        values[i] = numbers.read(chosenRows[i] * rowStep + firstColumn, count);
      }
      return values;
    }
    Arrays.setAll(values, i -> new double[count]);
    int lowest = Arrays.stream(chosenRows).min().orElseThrow();
    int span = Arrays.stream(chosenRows).max().orElseThrow() - lowest + 1;
    int columnsPerRead = (int) Math.max(1, NUMBERS_PER_READ / columnStep);
    NumberType type = numbers.type();
    for (int done = 0; done < count; done += columnsPerRead) {
      int now = Math.min(columnsPerRead, count - done);
      ByteBuffer bytes =
          numbers.bytes(
              (firstColumn + done) * columnStep + lowest, (int) ((now - 1) * columnStep) + span);
      for (int i = 0; i < values.length; i++) {
        for (int column = 0; column < now; column++) {
          int index = (int) (column * columnStep) + chosenRows[i] - lowest;
          values[i][done + column] = type.get(bytes, index * type.bytes());
        }
      }
    }
    return values;
  }
}
