package org.phaselock.report.table;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A named column and how to read it from a row. Its value is text, a number, an enum, a time or
 * null.
 */
public record Column<T>(String name, Function<T, @Nullable Object> value) {
  /** A column of a part of the row that may be missing. */
  public static <T, P> Column<T> of(
      String name, Function<T, @Nullable P> part, Function<P, @Nullable Object> value) {
    return new Column<>(
        name,
        row -> {
          P present = part.apply(row);
          return present == null ? null : value.apply(present);
        });
  }
}
