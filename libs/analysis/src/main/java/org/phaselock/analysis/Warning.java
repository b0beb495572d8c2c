package org.phaselock.analysis;

import org.jspecify.annotations.Nullable;

/**
 * Something that a reader of the result should know.
 *
 * @param code a stable name for programs, such as {@code MAINS_LOCKED}
 * @param message the same for people
 */
public record Warning(String code, String message) {
  public static Warning of(String code, String format, @Nullable Object... arguments) {
    return new Warning(code, Text.format(format, arguments));
  }
}
