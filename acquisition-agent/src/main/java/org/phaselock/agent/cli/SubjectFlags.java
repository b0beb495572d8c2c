package org.phaselock.agent.cli;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.contracts.SessionDetails;
import picocli.CommandLine.Option;

/** A mixin for who is tested, by whom and with what. */
final class SubjectFlags {
  private static final int OLDEST_NEONATE_DAYS = 28;
  private static final double DAYS_A_YEAR = 365.25;

  @Option(
      names = "--subject",
      required = true,
      paramLabel = "ID",
      description = "A pseudonym, never a name.")
  private String subject = "";

  @Option(
      names = "--age-group",
      paramLabel = "GROUP",
      description =
          "neonate, infant, child or adult; it chooses the norms. Default: by --age-days.")
  private @Nullable AgeGroup ageGroup;

  @Option(names = "--age-days", paramLabel = "N", description = "The subject's age in days.")
  private @Nullable Integer ageDays;

  @Option(names = "--ear", paramLabel = "EAR", description = "left, right or both.")
  private SessionDetails.@Nullable Ear ear;

  @Option(names = "--operator", paramLabel = "TEXT", description = "Who runs the test.")
  private @Nullable String operator;

  @Option(names = "--device", paramLabel = "TEXT", description = "The amplifier, for the report.")
  private @Nullable String device;

  SessionDetails details(String source, boolean simulated) {
    return new SessionDetails(
        subject.strip(),
        ageGroup == null && ageDays != null ? groupAt(ageDays) : ageGroup,
        ageDays,
        ear,
        operator,
        device,
        Numbers.printable(source),
        simulated,
        Main.version(),
        Instant.now());
  }

  private static AgeGroup groupAt(int days) {
    if (days <= OLDEST_NEONATE_DAYS) {
      return AgeGroup.NEONATE;
    }
    if (days < 2 * DAYS_A_YEAR) {
      return AgeGroup.INFANT;
    }
    return days < 18 * DAYS_A_YEAR ? AgeGroup.CHILD : AgeGroup.ADULT;
  }
}
