package org.phaselock.agent.format.table;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.Scratch;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;

/**
 * A matrix saved as text. Titles, headers, labels and a row or column of numbering or times are
 * left out.
 */
public final class TextTable {
  /** Fewer values than this rise evenly by chance, unless they do so exactly. */
  private static final int LONG_AXIS = 8;

  /** A numbering and times. */
  private static final int MOST_AXIS_COLUMNS = 2;

  private static final int CHECKED_AXIS_VALUES = 100_000;

  private final Path path;
  private final String name;
  private final TableShape shape;

  private TextTable(Path path, TableShape shape) {
    this.path = path;
    this.name = BinaryFile.nameOf(path);
    this.shape = shape;
  }

  /** Null if the file holds no table of numbers. */
  public static @Nullable TextTable find(Path path) throws IOException {
    TableShape shape = TableShape.of(path);
    return shape == null ? null : new TextTable(path, shape);
  }

  /**
   * Unpacks the numbers to a temporary file. An empty cell is NaN.
   *
   * @param decimalMark null to detect it
   */
  public StoredMatrix read(@Nullable Character decimalMark, OpenFiles files) throws IOException {
    char mark = decimalMark == null ? DecimalMark.of(path, shape) : decimalMark;
    Scratch scratch = files.add(new Scratch(name));
    long count = 0;
    Row remark = null;
    try (Rows rows = new Rows(path, shape.separator())) {
      for (Row row = rows.next(); row != null; row = rows.next()) {
        if (row.line() < shape.firstLine()
            || (row.line() == shape.firstLine() && numbersColumns(row, mark))) {
          continue;
        }
        double[] values = values(row, mark);
        if (values == null) {
          remark = remark == null ? row : remark;
          continue;
        }
        if (remark != null) {
          throw new BadInput(
              "Line %,d of %s has the text %s amid the numbers. Remove it, or save one table in each file.",
              remark.line(), name, Numbers.quoted(String.join(" ", remark.cells()).strip()));
        }
        for (double value : values) {
          scratch.add(value);
        }
        count++;
      }
    }
    StoredMatrix columns =
        StoredMatrix.byRows(scratch.numbers(), count, shape.endColumn() - shape.firstColumn())
            .transposed();
    for (int i = 0; i < MOST_AXIS_COLUMNS && columns.rows() > 1; i++) {
      if (risesEvenly(
          columns.read(new int[] {0}, 0, (int) Math.min(count, CHECKED_AXIS_VALUES))[0])) {
        columns = columns.withoutFirstRow();
      }
    }
    return columns.transposed();
  }

  /** Null for a row of text. */
  private double @Nullable [] values(Row row, char mark) {
    double[] values = new double[shape.endColumn() - shape.firstColumn()];
    for (int i = 0; i < values.length; i++) {
      String cell = row.cell(shape.firstColumn() + i);
      values[i] = Cells.value(cell, mark);
      if (Double.isNaN(values[i]) && !cell.isEmpty() && !Numbers.notFinite(cell)) {
        if (!shape.holdsData(row) && !Cells.numeric(cell)) {
          return null;
        }
        throw new BadInput(
            "Line %,d of %s has %s in column %,d, which is no number with the decimal mark \"%s\". Correct it%s.",
            row.line(),
            name,
            Numbers.quoted(cell),
            shape.firstColumn() + i + 1,
            mark,
            Cells.numeric(cell) ? ", or set `matrix.decimalMark`" : "");
      }
    }
    if (row.width() <= shape.firstColumn()) {
      return null;
    }
    BadInput.require(
        row.cells().size() >= shape.endColumn() && row.numbersEnd() <= shape.endColumn(),
        "Line %,d of %s has %,d cells, but the others have %,d. Make all rows equally long.",
        row.line(),
        name,
        row.width(),
        shape.endColumn());
    return values;
  }

  /** Whether a row is a header of numbers or times. Its first cell may head a column of such. */
  private boolean numbersColumns(Row row, char mark) {
    double[] values =
        row.cells().stream()
            .limit(shape.endColumn())
            .skip(shape.firstColumn() + 1L)
            .mapToDouble(
                cell -> Cells.value(cell, requireNonNullElse(Cells.decimalMark(cell), mark)))
            .toArray();
    return risesEvenly(values);
  }

  /** Times may be rounded by up to a step. */
  private static boolean risesEvenly(double[] values) {
    if (values.length < 3) {
      return false;
    }
    double step = (values[values.length - 1] - values[0]) / (values.length - 1);
    double tolerance = values.length < LONG_AXIS ? 1e-9 * step : step;
    return step > 0
        && IntStream.range(1, values.length)
            .allMatch(
                i ->
                    values[i] >= values[i - 1]
                        && Math.abs(values[i] - values[0] - i * step) <= tolerance);
  }
}
