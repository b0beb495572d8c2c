package org.phaselock.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Formats messages for people, the same in every locale. */
public final class Text {
  private static final Pattern SPECIFIER = Pattern.compile("%[^a-zA-Z%]*[a-zA-Z%]");

  private Text() {}

  /** Like {@link String#format}, except that {@code %s} prints 60.0 as 60. */
  public static String format(String format, @Nullable Object... arguments) {
    @Nullable Object[] shown = arguments.clone();
    Matcher specifier = SPECIFIER.matcher(format);
    for (int at = 0; at < shown.length && specifier.find(); ) {
      if (specifier.group().endsWith("s") && shown[at] instanceof Double value) {
        shown[at] = number(value, 8);
      }
      at += specifier.group().equals("%%") || specifier.group().equals("%n") ? 0 : 1;
    }
    return String.format(Locale.ROOT, format, shown);
  }

  /** As {@code %,d} gives it, but quick enough for every sweep. */
  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** A number with the given significant digits, and neither an exponent nor trailing zeros. */
  public static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
