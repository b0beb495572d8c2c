package org.phaselock.analysis;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Formats messages for people, the same in every locale. */
public final class Text {
  private Text() {}

  /** Like {@link String#format}, except that {@code %s} prints 60.0 as 60. */
  public static String format(String format, @Nullable Object... arguments) {
    Object[] shown =
        Arrays.stream(arguments).map(a -> a instanceof Double d ? new Plain(d) : a).toArray();
    return String.format(Locale.ROOT, format, shown);
  }

  /** A number with the given significant digits, and neither an exponent nor trailing zeros. */
  public static String number(double value, int digits) {
    return Double.isFinite(value)
        ? new BigDecimal(value, new MathContext(digits)).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  private record Plain(double value) {
    @Override
    public String toString() {
      return number(value, 8);
    }
  }
}
