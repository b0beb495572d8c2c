package org.phaselock.report.clinic;

import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.report.pdf.Ink;
import org.phaselock.report.pdf.Span;
import org.phaselock.report.pdf.Style;

/** Values as a clinician reads them. */
final class Words {
  static final String NONE = "–";
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm O", Locale.ROOT);

  private Words() {}

  static Span verdict(@Nullable Verdict verdict) {
    if (verdict == null) {
      return Style.LABEL.of("… No verdict yet");
    }
    return switch (verdict) {
      case PRESENT -> Style.STRONG.in(Ink.GREEN).of("✓ Present");
      case ABSENT -> Style.STRONG.in(Ink.RED).of("✗ Absent");
      case INCONCLUSIVE -> Style.STRONG.in(Ink.AMBER).of("? Inconclusive");
    };
  }

  static String number(@Nullable Double value, String unit) {
    return value == null ? NONE : (Text.number(value, 3) + " " + unit).strip();
  }

  static String count(@Nullable Integer count) {
    return count == null ? NONE : Text.format("%,d", count);
  }

  static String p(double p) {
    return p < 0.0001 ? "p < 0.0001" : "p = " + Text.number(p, 2);
  }

  static String duration(@Nullable Double seconds) {
    if (seconds == null) {
      return NONE;
    }
    long whole = Math.round(seconds);
    return whole < 60 ? whole + " s" : Text.format("%d min %d s", whole / 60, whole % 60);
  }

  static String time(Instant at, ZoneId zone) {
    return TIME.format(at.atZone(zone));
  }

  static String name(@Nullable Enum<?> constant) {
    return constant == null ? NONE : constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }

  static String range(double from, double to, String unit) {
    return from == to
        ? Text.format("%s %s", Text.number(from, 5), unit)
        : Text.format("%s to %s %s", Text.number(from, 5), Text.number(to, 5), unit);
  }
}
