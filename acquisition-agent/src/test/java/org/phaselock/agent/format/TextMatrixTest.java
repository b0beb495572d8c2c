package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

class TextMatrixTest {
  @TempDir Path folder;
  private final double[][] sweeps = Sweeps.generated();

  private static String row(double[] values, String format, Locale locale, String separator) {
    return Arrays.stream(values)
        .mapToObj(value -> String.format(locale, format, value))
        .collect(Collectors.joining(separator));
  }

  private static List<String> rows(double[][] values, String separator) {
    return Arrays.stream(values)
        .map(each -> row(each, "%s", Locale.ROOT, separator))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static List<String> prefixed(List<String> rows, IntFunction<String> prefix) {
    return IntStream.range(0, rows.size()).mapToObj(i -> prefix.apply(i) + rows.get(i)).toList();
  }

  private static String series(int count, IntFunction<String> cell) {
    return IntStream.range(0, count).mapToObj(cell).collect(Collectors.joining(",")) + "\n";
  }

  private Path file(String before, List<String> rows, String after) throws IOException {
    return Files.writeString(folder.resolve("a.csv"), before + String.join("\n", rows) + after);
  }

  private Path formatted(double[][] values, String format, Locale locale, String separator)
      throws IOException {
    return file(
        "", Arrays.stream(values).map(each -> row(each, format, locale, separator)).toList(), "\n");
  }

  private void assertRead(Path file) throws IOException {
    assertThat(Arrays.deepToString(Sweeps.read(file, ""))).isEqualTo(Arrays.deepToString(sweeps));
  }

  private void assertRefused(Path file, String... message) {
    assertThatThrownBy(() -> Sweeps.read(file, ""))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll(message);
  }

  @ParameterizedTest
  @CsvSource({
    "%.4f, en, ','",
    "%.4f, en, ', '",
    "%.4f, de, ;",
    "%.4f, en, ;",
    "%.4f, de, '\t'",
    "%12.4f, en, ''",
    "%12.4f, de, ''",
    "%.7e, en, ' '",
    "%+.7E, de, |",
    "'\"%.4f\"', de, ','",
    "'\"%.4f\"', en, ' '"
  })
  void anySeparatorAndDecimalMarkIsRead(String format, String language, String separator)
      throws IOException {
    assertRead(formatted(sweeps, format, Locale.forLanguageTag(language), separator));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void anyEncodingIsRead(Charset encoding, boolean marked) throws IOException {
    String text =
        (marked ? "\uFEFF" : "")
            + "H\u00F6rtest in \u00B5V\r\n"
            + String.join("\r\n", rows(sweeps, "\t"));

    assertRead(Files.writeString(folder.resolve("a.txt"), text, encoding));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Subject 7, 2024-03-01\n\n",
        "sep=,\r",
        "# rate 1000\n# 1,2,3\n",
        "Rate,1000,,,\nGain,2.5,,,\n,,,,\n",
        "\"A title\nin two lines\"\n"
      })
  void titlesAndSettingsAreLeftOut(String before) throws IOException {
    assertRead(file(before, rows(sweeps, ","), "\n\n,,,\nEnd of export\n\u001A"));
  }

  @Test
  void emptyRowsAndASeparatorAtTheEndAreLeftOut() throws IOException {
    assertRead(file("", rows(sweeps, ";").stream().map(row -> row + ";\r;;\r").toList(), ""));
  }

  @Test
  void headersOfNamesNumbersOrTimesAreLeftOut() throws IOException {
    List<String> rows = rows(sweeps, ",");

    assertRead(file(series(40, i -> "t" + i), rows, ""));
    assertRead(file(series(40, Integer::toString), rows, ""));
    assertRead(file(series(40, i -> Text.format("%.2f", i / 16.384 - 1)), rows, ""));
    assertRead(file(series(40, i -> "t" + i) + series(40, i -> "uV"), rows, ""));
  }

  @Test
  void columnsOfLabelsNumbersOrTimesAreLeftOut() throws IOException {
    assertRead(file("", rows(sweeps, ",").stream().map(row -> row + ",left ear,ok").toList(), ""));
    assertRead(
        file("," + series(40, Integer::toString), prefixed(rows(sweeps, ","), i -> i + ","), ""));
    assertRead(
        file(
            "who,sweep," + series(40, i -> i + " ms"),
            prefixed(rows(sweeps, ","), i -> "s07,Sweep " + i + ","),
            ""));
    assertRead(
        file(
            "Time," + series(12, i -> "" + (i + 1)),
            prefixed(rows(Sweeps.transposed(sweeps), ","), i -> i / 1000.0 + ","),
            ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "NaN", "nan", "NA", "#N/A", "-Inf"})
  void aMissingValueSpoilsOnlyItsSweep(String missing) throws IOException {
    sweeps[0][0] = Double.NaN;
    sweeps[3][39] = Double.NaN;
    Arrays.fill(sweeps[5], 1, 40, Double.NaN);

    assertRead(
        file(
            "", rows(sweeps, ",").stream().map(row -> row.replace("NaN", missing)).toList(), "\n"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"en", "de", "fr", "de-CH"})
  void thousandsMayBeGrouped(String language) throws IOException {
    double[][] offset = Sweeps.mapped(sweeps, value -> value - 12_000);

    assertThat(Sweeps.read(formatted(offset, "%,.4f", Locale.forLanguageTag(language), ";"), ""))
        .isDeepEqualTo(offset);
  }

  @Test
  void aMarkThatCouldPartThousandsNeedsItsKey() throws IOException {
    double[][] whole = Sweeps.mapped(sweeps, value -> Math.rint(value) + 1000);
    Path file = formatted(whole, "%,.0f", Locale.GERMANY, ";");

    assertRefused(file, "matrix.decimalMark");
    assertThat(Sweeps.read(file, "decimalMark: ','")).isDeepEqualTo(whole);
  }

  @ParameterizedTest
  @CsvSource({
    "0, oops, Line 1",
    "6, 1.2.3, Line 7",
    "11, '2,5', matrix.decimalMark",
    "4, #DIV/0!, Line 5"
  })
  void aWrongCellIsNamedAndNotSkipped(int row, String cell, String message) throws IOException {
    sweeps[row][7] = 999;

    assertRefused(
        file("", rows(sweeps, ";").stream().map(line -> line.replace("999.0", cell)).toList(), ""),
        message,
        cell,
        "column 8");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 5, 11})
  void aRowOfAnotherLengthIsNamed(int row) throws IOException {
    sweeps[row] = Arrays.copyOf(sweeps[row], 12);

    assertRefused(file("", rows(sweeps, ","), ""), "Line " + (row + 1), "12 cells");
  }

  @Test
  void twoTablesAreNotJoined() throws IOException {
    List<String> rows = rows(sweeps, ",");
    rows.add(6, "Left ear");

    assertRefused(file("Right ear\n", rows, ""), "Line 8", "Left ear");
  }
}
