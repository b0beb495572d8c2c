package org.phaselock.agent.format.table;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.analysis.BadInput;

/** One pass through the rows of a text file, without empty ones and comments. */
final class Rows implements Closeable {
  /** As a separator, it stands for any run of spaces and tabs. */
  static final char BLANKS = ' ';

  private static final int MOST_CELLS = 1_000_000;
  private static final int LONGEST_LINE = 8 << 20;

  private final String name;
  private final char separator;
  private final CsvReader<CsvRecord> reader;
  private final Iterator<CsvRecord> records;

  Rows(Path path, char separator) throws IOException {
    this.name = BinaryFile.nameOf(path);
    this.separator = separator;
    this.reader =
        CsvReader.builder()
            .fieldSeparator(separator)
            .commentStrategy(CommentStrategy.NONE)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .allowExtraCharsAfterClosingQuote(true)
            .maxBufferSize(LONGEST_LINE)
            .build(
                CsvRecordHandler.of(
                    limits ->
                        limits
                            .maxFields(MOST_CELLS)
                            .maxFieldSize(LONGEST_LINE)
                            .maxRecordSize(LONGEST_LINE)),
                TextFiles.open(path));
    this.records = reader.iterator();
  }

  /** Null at the end. */
  @Nullable Row next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        Row row = new Row(record.getStartingLineNumber(), cells(record));
        if (row.width() > 0 && !comment(row.cell(0))) {
          return row;
        }
      }
      return null;
    } catch (CsvParseException tooLong) {
      throw new BadInput(
          "%s has a line of more than %,d characters or %,d cells. Save it with a sweep in each row, or as NPY.",
          name, LONGEST_LINE, MOST_CELLS);
    }
  }

  /** A spreadsheet's errors begin with a hash too. */
  private static boolean comment(String first) {
    return first.startsWith("%")
        || (first.startsWith("#") && !first.matches("#([A-Z/0]+[!?]|N/A|NV|\\d+)"));
  }

  private List<String> cells(CsvRecord record) {
    Stream<String> fields = record.getFields().stream();
    return separator == BLANKS
        ? fields
            .flatMap(field -> Arrays.stream(field.split("\t", -1)))
            .map(Cells::trim)
            .filter(cell -> !cell.isEmpty())
            .toList()
        : fields.map(Cells::trim).toList();
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
