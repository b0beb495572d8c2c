package org.phaselock.agent.format.table;

import java.io.IOException;
import java.nio.file.Path;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;

/** Finds whether a table's numbers have a decimal point or a decimal comma. */
final class DecimalMark {
  private DecimalMark() {}

  /**
   * Goes by the first number that proves it, and refuses a table in which none does but it matters.
   */
  static char of(Path path, TableShape shape) throws IOException {
    String unclear = null;
    boolean bare = false;
    try (Rows rows = new Rows(path, shape.separator())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        // The first row may be a header of times, written by other code than the numbers.
        if (row.line() <= shape.firstLine() || !shape.holdsData(row)) {
          continue;
        }
        for (int column = shape.firstColumn(); column < shape.endColumn(); column++) {
          String cell = row.cell(column);
          Character proven = Cells.decimalMark(cell);
          if (proven != null) {
            return proven;
          }
          if (Cells.unclear(cell)) {
            unclear = cell;
          } else if (column > shape.firstColumn() && !Numbers.notFinite(cell) && !cell.isEmpty()) {
            bare = true;
          }
        }
      }
    }
    // Thousands are parted by points only among smaller whole numbers, and never between commas.
    if (unclear != null && (unclear.contains(",") || (bare && shape.separator() != ','))) {
      throw new BadInput(
          "In %s, the mark in %s could part thousands or decimals. Set `matrix.decimalMark` to \".\" or \",\".",
          BinaryFile.nameOf(path), unclear);
    }
    return '.';
  }
}
