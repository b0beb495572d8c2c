package org.phaselock.analysis.protocol;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;

/** The largest protocols and sessions that are accepted. */
public final class Limits {
  public static final int CONDITIONS = 64;
  public static final int NAME_LENGTH = 100;
  public static final int SWEEPS = 100_000;
  public static final int HARMONICS = 20;
  public static final int SLICES = 100;
  public static final int TESTED_CHANNELS = 16;

  /** Over all tested channels. The work for each sweep grows with the cube of this. */
  public static final int FEATURES = 128;

  /** Over all tested channels, so that a sweep fits a message of 1 MB. */
  public static final int SAMPLES_PER_SWEEP = 131_072;

  public static final int STIMULUS_SAMPLES = 20_000;
  public static final int CONTOUR_POINTS = 2_000;
  public static final double SAMPLE_RATE_HZ = 200_000;
  public static final double TIME_MS = 10_000;
  public static final double RECORDING_SECONDS = 1e10;

  private Limits() {}

  public static void requireName(String key, String name) {
    BadInput.require(
        !name.isBlank()
            && name.length() <= NAME_LENGTH
            && name.chars().noneMatch(Character::isISOControl),
        "`%s` must be one line of 1 to %d characters.",
        key,
        NAME_LENGTH);
  }

  /** Refuses a value outside a closed range, by the name of its key. */
  public static void requireBetween(String key, double value, double lowest, double highest) {
    BadInput.require(
        value >= lowest && value <= highest,
        "`%s` must be between %s and %s, but is %s.",
        key,
        lowest,
        highest,
        value);
  }

  static void requirePositive(String key, @Nullable Double value) {
    BadInput.require(
        value == null || (value > 0 && Double.isFinite(value)),
        "`%s` must be above 0, but is %s.",
        key,
        value);
  }
}
