package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/**
 * Where a condition stands among the others of its session.
 *
 * @param level in dB; conditions with levels form a series with a threshold
 * @param series separates several level series, such as the two ears
 * @param vowel with {@code band}, a cell in the table of bands that reach the brain
 */
public record Placement(
    @Nullable Double level,
    @Nullable String series,
    @Nullable String vowel,
    @Nullable String band) {
  public static final Placement NONE = new Placement(null, null, null, null);

  public Placement {
    if (level != null) {
      Limits.requireBetween("level", level, -100, 200);
    }
    if (series != null) {
      Limits.requireName("series", series);
    }
    BadInput.require(
        (vowel == null) == (band == null), "`vowel` and `band` go together: set both or neither.");
    if (vowel != null && band != null) {
      Limits.requireName("vowel", vowel);
      Limits.requireName("band", band);
    }
  }
}
