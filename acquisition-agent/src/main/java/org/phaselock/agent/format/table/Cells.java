package org.phaselock.agent.format.table;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.text.Numbers;

/** What the text of one cell can mean. */
final class Cells {
  private static final int LONGEST_NUMBER = 100;
  private static final Pattern NUMBER =
      Pattern.compile(
          "[-+\\u2212]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+|\\d{1,3}(?:[.,'\\u2019\\u00A0\\u202F]\\d{3})+(?:[.,]\\d+)?)(?:[eEdD][-+\\u2212]?\\d+)?");

  /** One mark before exactly three digits may part thousands or decimals. */
  private static final Pattern UNCLEAR = Pattern.compile("[-+\\u2212]?[1-9]\\d{0,2}[.,]\\d{3}");

  private static final Pattern GROUPED =
      Pattern.compile("[-+\\u2212]?[1-9]\\d{0,2}(?:\\D\\d{3})+(?:\\D\\d*)?");
  private static final Pattern GROUP_MARKS = Pattern.compile("['\\u2019\\u00A0\\u202F]");

  private Cells() {}

  /** Without blanks, Excel's apostrophe for text, and the end-of-file mark of DOS. */
  static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && padding(cell.charAt(from))) {
      from++;
    }
    while (from < to && padding(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  private static boolean padding(char c) {
    return c <= ' '
        || Character.isSpaceChar(c)
        || c == '\uFEFF'
        || c == '\u200B'
        || c == '"'
        || c == '\'';
  }

  /** Whether it is a number with either decimal mark, or stands for one that is not finite. */
  static boolean numeric(String cell) {
    return cell.length() <= LONGEST_NUMBER
        && ((NUMBER.matcher(cell).matches() && !cell.endsWith(",")) || Numbers.notFinite(cell));
  }

  static boolean unclear(String cell) {
    return UNCLEAR.matcher(cell).matches();
  }

  /** The decimal mark that this cell proves, or null. */
  static @Nullable Character decimalMark(String cell) {
    int last = Math.max(cell.lastIndexOf('.'), cell.lastIndexOf(','));
    if (last < 0 || unclear(cell) || !numeric(cell)) {
      return null;
    }
    char mark = cell.charAt(last);
    return cell.indexOf(mark) == last ? mark : other(mark);
  }

  /** NaN if it is no finite number with this decimal mark. */
  static double value(String cell, char decimalMark) {
    if (cell.length() > LONGEST_NUMBER) {
      return Double.NaN;
    }
    int group = cell.indexOf(other(decimalMark));
    double plain = group < 0 ? Numbers.parse(cell) : Double.NaN;
    if (!Double.isNaN(plain)) {
      return plain;
    }
    int decimal = cell.indexOf(decimalMark);
    if (GROUPED.matcher(cell).matches()
        && numeric(cell)
        && groupsEnd(cell, decimal, other(decimalMark))) {
      return Numbers.parse(
          GROUP_MARKS.matcher(cell).replaceAll("").replace(String.valueOf(other(decimalMark)), ""));
    }
    // Fortran writes a D for the exponent.
    return group < 0 ? Numbers.parse(cell.replace('D', 'e').replace('d', 'e')) : Double.NaN;
  }

  /** Whether the last mark between thousands is three digits before the decimals or the end. */
  private static boolean groupsEnd(String cell, int decimal, char groupMark) {
    int last = cell.lastIndexOf(groupMark);
    return last < 0 || last + 4 == (decimal < 0 ? cell.length() : decimal);
  }

  private static char other(char mark) {
    return mark == '.' ? ',' : '.';
  }
}
