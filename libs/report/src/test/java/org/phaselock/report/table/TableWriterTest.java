package org.phaselock.report.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TableWriterTest {
  private static String table(TableWriter.Dialect dialect, Object... values) throws IOException {
    var out = new ByteArrayOutputStream();
    try (var table =
        new TableWriter<>(
            List.of(new Column<Integer>("n", i -> i), new Column<Integer>("value", i -> values[i])),
            dialect,
            out)) {
      IntStream.range(0, values.length).forEach(table::write);
    }
    return out.toString(StandardCharsets.UTF_8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\t1", "  =1", "＝1"})
  void textThatLooksLikeAFormulaStaysText(String text) throws IOException {
    assertThat(table(TableWriter.Dialect.CSV, text)).endsWith("0,'" + text + "\r\n");
  }

  @Test
  void numbersStayNumbersAndAreNeverNaN() throws IOException {
    assertThat(table(TableWriter.Dialect.CSV, -1.5, Double.NaN, null))
        .isEqualTo("n,value\r\n0,-1.5\r\n1,\r\n2,\r\n");
    assertThat(table(TableWriter.Dialect.TSV, -1.5, null)).isEqualTo("n\tvalue\n0\t-1.5\n1\tn/a\n");
  }

  @Test
  void excelGetsAByteOrderMarkAndQuotedText() throws IOException {
    assertThat(table(TableWriter.Dialect.EXCEL, "Zoë, \"李\""))
        .isEqualTo("\uFEFFn,value\r\n0,\"Zoë, \"\"李\"\"\"\r\n");
  }
}
