package org.phaselock.agent.format.text;

import java.util.regex.Pattern;
import org.phaselock.agent.format.binary.BinaryFile;

/** Reads numbers from headers and side files, the same in every locale. */
public final class Numbers {
  private static final int SHOWN_CHARACTERS = 40;

  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[-+]?(nan|inf|infinity)|na|#?n/a|#nv");

  private Numbers() {}

  /** Whether the text is how programs write a value that is missing or infinite. */
  public static boolean notFinite(String text) {
    return NOT_FINITE.matcher(text).matches();
  }

  /** A finite number with a decimal point or a decimal comma, or NaN if the text is none. */
  public static double parse(String text) {
    String plain = text.strip().replace(',', '.').replace('\u2212', '-');
    // Java would also take a type suffix and hexadecimal digits.
    if (plain.isEmpty()
        || Character.isLetter(plain.charAt(plain.length() - 1))
        || plain.indexOf('x') >= 0
        || plain.indexOf('X') >= 0) {
      return Double.NaN;
    }
    try {
      double value = Double.parseDouble(plain);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException notANumber) {
      return Double.NaN;
    }
  }

  /** The number in a field that the file named {@code name} cannot do without. */
  public static double required(String name, String field, String text) {
    double value = parse(text);
    if (Double.isNaN(value)) {
      throw BinaryFile.damaged(name, "%s is %s, not a number", field, quoted(text));
    }
    return value;
  }

  /** Like {@link #required}, for a whole number. */
  public static long whole(String name, String field, String text) {
    double value = required(name, field, text);
    if (value != Math.rint(value) || Math.abs(value) > 0x1p53) {
      throw BinaryFile.damaged(name, "%s is %s, not a whole number", field, quoted(text));
    }
    return (long) value;
  }

  /** A file's text as a message can show it: short, and without control characters. */
  public static String quoted(String text) {
    String shown =
        text.length() > SHOWN_CHARACTERS ? text.substring(0, SHOWN_CHARACTERS) + "..." : text;
    return '"' + printable(shown) + '"';
  }

  /** The text with a question mark for each character that could steer a terminal. */
  public static String printable(String text) {
    return text.chars().anyMatch(Character::isISOControl) ? text.replaceAll("\\p{Cc}", "?") : text;
  }
}
