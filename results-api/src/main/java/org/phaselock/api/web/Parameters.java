package org.phaselock.api.web;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/** Reads the query parameters of filters. */
public final class Parameters {
  private Parameters() {}

  /** Empty where the parameter is absent or blank, as a form's unused field is. */
  public static Optional<String> given(@Nullable String text) {
    return Optional.ofNullable(text).filter(value -> !value.isBlank());
  }

  /** The first instant of a period: a time, or the start of a day in UTC. */
  public static Optional<Instant> from(@Nullable String text) {
    return given(text).map(value -> time("from", value, 0));
  }

  /** The first instant after a period: a time, or the end of a day in UTC. */
  public static Optional<Instant> to(@Nullable String text) {
    return given(text).map(value -> time("to", value, 1));
  }

  private static Instant time(String name, String text, int daysLater) {
    // An offset's plus sign arrives as a space when the client did not escape it.
    String time = text.strip().replace(' ', '+');
    try {
      OffsetDateTime parsed =
          time.contains("T")
              ? OffsetDateTime.parse(time)
              : LocalDate.parse(time).plusDays(daysLater).atStartOfDay().atOffset(ZoneOffset.UTC);
      BadInput.require(
          parsed.getYear() >= 1 && parsed.getYear() <= 10_000,
          "`%s` must lie in the years 1 to 9999.",
          name);
      return parsed.toInstant();
    } catch (DateTimeException e) {
      throw new BadInput(
          "`%s` must be a day such as 2026-03-01, or a time with its zone such as 2026-03-01T08:00:00Z.",
          name);
    }
  }
}
