package org.phaselock.analysis.norm;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;

/**
 * A recording set against a group.
 *
 * @param standing null where the comparison would mean nothing
 * @param message the standing, or why there is none, in a clinician's words
 */
public record Placing(@Nullable Standing standing, String message) {
  public static Placing refused(String why, Object... arguments) {
    return new Placing(null, "Not placed against a norm: " + Text.format(why, arguments));
  }
}
