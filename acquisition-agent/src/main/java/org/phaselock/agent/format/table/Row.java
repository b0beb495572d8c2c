package org.phaselock.agent.format.table;

import java.util.List;

/**
 * A line of a table that is not empty.
 *
 * @param line in the file, from 1
 */
record Row(long line, List<String> cells) {
  /** The cell, which is empty past the end of the line. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Without the empty cells at its end, with which spreadsheets pad. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int numbers() {
    return (int) cells.stream().filter(Cells::numeric).count();
  }

  /** The first column with a number, or the number of cells. */
  int firstNumber() {
    int column = 0;
    while (column < cells.size() && !Cells.numeric(cells.get(column))) {
      column++;
    }
    return column;
  }

  /** The column after the last number, or 0. */
  int numbersEnd() {
    int column = cells.size();
    while (column > 0 && !Cells.numeric(cells.get(column - 1))) {
      column--;
    }
    return column;
  }

  /** The cells in these columns that are neither numbers nor empty. */
  int words(int from, int to) {
    return (int)
        cells.stream()
            .limit(to)
            .skip(from)
            .filter(cell -> !cell.isEmpty() && !Cells.numeric(cell))
            .count();
  }
}
