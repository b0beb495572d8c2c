package org.phaselock.report.table;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes rows under a header, in UTF-8. Closing it flushes the stream and leaves it open. */
public final class TableWriter<T> implements Closeable {
  /** What a spreadsheet would take for a formula. */
  private static final Pattern FORMULA = Pattern.compile("[\\t\\r]|[\\s\\p{Z}]*[=+\\-@＝＋－＠]");

  /** The kinds of table. */
  public enum Dialect {
    /** RFC 4180. */
    CSV,
    /** The same after a byte-order mark, without which Excel garbles accents. */
    EXCEL,
    /** As BIDS wants it: tabs, and n/a for no value. */
    TSV
  }

  private final List<Column<T>> columns;
  private final CsvWriter csv;
  private final String missing;

  public TableWriter(List<Column<T>> columns, Dialect dialect, OutputStream out)
      throws IOException {
    var text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
    if (dialect == Dialect.EXCEL) {
      text.write(0xFEFF);
    }
    boolean tabs = dialect == Dialect.TSV;
    this.columns = columns;
    this.missing = tabs ? "n/a" : "";
    this.csv =
        CsvWriter.builder()
            .fieldSeparator(tabs ? '\t' : ',')
            .lineDelimiter(tabs ? LineDelimiter.LF : LineDelimiter.CRLF)
            .build(text);
    csv.writeRecord(columns.stream().map(Column::name).toList());
  }

  public void write(T row) {
    csv.writeRecord(columns.stream().map(column -> cell(column.value().apply(row))).toList());
  }

  private String cell(@Nullable Object value) {
    if (value instanceof String text) {
      return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }
    return value == null || (value instanceof Double number && !Double.isFinite(number))
        ? missing
        : value.toString();
  }

  @Override
  public void close() throws IOException {
    csv.flush();
  }
}
