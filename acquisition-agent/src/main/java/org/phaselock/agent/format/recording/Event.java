package org.phaselock.agent.format.recording;

import org.jspecify.annotations.Nullable;

/**
 * A mark as a file lists it.
 *
 * @param sample zero-based; null if no stored sample belongs to its time
 * @param code may be empty
 * @param type the kind of mark, in formats that name one
 * @param onsetSeconds from the first sample, in formats that place marks by time
 */
public record Event(
    @Nullable Long sample, String code, @Nullable String type, @Nullable Double onsetSeconds) {
  public static Event at(long sample, String code) {
    return new Event(sample, code, null, null);
  }
}
