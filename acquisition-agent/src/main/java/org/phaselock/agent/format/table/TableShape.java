package org.phaselock.agent.format.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * Where the numbers of a text file are, judged by its first rows.
 *
 * @param firstColumn those before it hold labels
 * @param endColumn the column after the last; those from it on hold notes
 * @param firstLine lines before it are titles and headers
 */
record TableShape(char separator, int firstColumn, int endColumn, long firstLine) {
  /** Where several fit equally, the comma is last, since it may be the decimal mark. */
  private static final List<Character> SEPARATORS = List.of('\t', ';', '|', Rows.BLANKS, ',');

  private static final int SAMPLED_ROWS = 500;
  private static final int SAMPLED_CELLS = 50_000;
  private static final int SAMPLED_CHARACTERS = 1 << 20;

  /** Of bare numbers, such as the rate and the dimensions. */
  private static final int MOST_IN_A_TITLE = 3;

  private record Sample(char separator, List<Row> rows, List<Row> regular) {
    /** A row that holds several numbers counts for more than one that is a single cell. */
    long score() {
      return regular.stream().mapToLong(row -> Math.min(2, row.numbers())).sum();
    }
  }

  /** Null if the file holds no table of numbers. */
  static @Nullable TableShape of(Path path) throws IOException {
    Sample best = new Sample(',', List.of(), List.of());
    BadInput tooLong = null;
    for (char separator : SEPARATORS) {
      try {
        Sample sample = sample(path, separator);
        best = sample.score() > best.score() ? sample : best;
      } catch (BadInput unfit) {
        tooLong = unfit;
      }
    }
    if (best.regular.isEmpty() && tooLong != null) {
      throw tooLong;
    }
    return best.regular.isEmpty() ? null : of(best);
  }

  private static Sample sample(Path path, char separator) throws IOException {
    List<Row> rows = new ArrayList<>();
    long cells = 0;
    long characters = 0;
    try (Rows reader = new Rows(path, separator)) {
      for (Row row = reader.next();
          row != null && rows.size() < SAMPLED_ROWS;
          row = reader.next()) {
        rows.add(row);
        cells += row.cells().size();
        characters += row.cells().stream().mapToLong(String::length).sum();
        if (rows.size() >= 8 && (cells > SAMPLED_CELLS || characters > SAMPLED_CHARACTERS)) {
          break;
        }
      }
    }
    // The table is the width that holds the most numbers. Settings above it are narrower.
    List<Row> regular =
        rows.stream()
            .filter(row -> row.numbers() > 0 && row.words(row.firstNumber(), row.numbersEnd()) == 0)
            .collect(Collectors.groupingBy(Row::numbersEnd, TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .max(Comparator.comparingLong(TableShape::numbers))
            .filter(group -> numbers(group) > MOST_IN_A_TITLE)
            .orElse(List.of());
    return new Sample(separator, rows, regular);
  }

  private static long numbers(List<Row> rows) {
    return rows.stream().mapToLong(Row::numbers).sum();
  }

  private static TableShape of(Sample sample) {
    int[] starts = sample.regular.stream().mapToInt(Row::firstNumber).sorted().toArray();
    TableShape columns =
        new TableShape(
            sample.separator,
            starts[(starts.length - 1) / 2],
            sample.regular.get(0).numbersEnd(),
            0);
    long firstLine =
        sample.rows.stream()
            .filter(columns::holdsData)
            .findFirst()
            .orElse(sample.regular.get(0))
            .line();
    return new TableShape(columns.separator, columns.firstColumn, columns.endColumn, firstLine);
  }

  /** Whether a row is meant as data, though a few of its cells may be wrong. */
  boolean holdsData(Row row) {
    int numbers = (int) row.cells().stream().skip(firstColumn).filter(Cells::numeric).count();
    return (2 * numbers > endColumn - firstColumn
            && 2 * row.words(firstColumn, endColumn) < numbers)
        || (numbers > MOST_IN_A_TITLE && row.words(0, endColumn) == 0);
  }
}
