package org.phaselock.analysis;

import org.jspecify.annotations.Nullable;

/** Input that cannot be used. The message names the cause and says what to do next. */
public class BadInput extends RuntimeException {
  private static final long serialVersionUID = 1;

  public BadInput(String format, @Nullable Object... arguments) {
    super(Text.format(format, arguments));
  }

  /** Refuses with the given message unless {@code valid}. */
  public static void require(boolean valid, String format, @Nullable Object... arguments) {
    if (!valid) {
      throw new BadInput(format, arguments);
    }
  }
}
