package org.phaselock.contracts;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.Limits;

/**
 * Who was tested, by whom and with what.
 *
 * @param subject a pseudonym
 * @param source a file's name without its folder, or a live source
 * @param simulated whether the EEG came from the simulator
 * @param startedAt by the agent's clock; kept to the millisecond
 */
public record SessionDetails(
    String subject,
    @Nullable AgeGroup ageGroup,
    @Nullable Integer ageDays,
    @Nullable Ear ear,
    @Nullable String operator,
    @Nullable String device,
    String source,
    boolean simulated,
    String softwareVersion,
    Instant startedAt) {
  private static final int LONGEST_SOURCE = 1000;
  private static final int OLDEST_DAYS = 130 * 366;
  private static final Instant LATEST = Instant.parse("9999-01-01T00:00:00Z");

  /** The ear that hears the stimulus. */
  public enum Ear {
    LEFT,
    RIGHT,
    BOTH
  }

  public SessionDetails {
    requireLine("The subject", subject, Limits.NAME_LENGTH);
    requireLine("The operator", operator, Limits.NAME_LENGTH);
    requireLine("The device", device, Limits.NAME_LENGTH);
    requireLine("The source", source, LONGEST_SOURCE);
    requireLine("The software version", softwareVersion, Limits.NAME_LENGTH);
    BadInput.require(
        ageDays == null || (ageDays >= 0 && ageDays <= OLDEST_DAYS),
        "The age must be 0 to %,d days, but is %d.",
        OLDEST_DAYS,
        ageDays);
    BadInput.require(
        !startedAt.isBefore(Instant.EPOCH) && startedAt.isBefore(LATEST),
        "The session's start is %s. Set the computer's clock.",
        startedAt);
    startedAt = startedAt.truncatedTo(ChronoUnit.MILLIS);
  }

  /** Refuses text that is blank, too long or holds control characters. Null passes. */
  public static void requireLine(String what, @Nullable String text, int longest) {
    BadInput.require(
        text == null
            || (!text.isBlank()
                && text.length() <= longest
                && text.chars().noneMatch(Character::isISOControl)),
        "%s must be one line of 1 to %d characters.",
        what,
        longest);
  }
}
