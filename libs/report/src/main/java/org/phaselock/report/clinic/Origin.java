package org.phaselock.report.clinic;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;

/** Where a report's results come from. */
public sealed interface Origin {
  /** Whether the EEG came from the simulator. */
  boolean simulated();

  /** Chooses the published norm that is drawn. */
  @Nullable AgeGroup ageGroup();

  /**
   * A source that was analysed with no server. Nobody can have reviewed it.
   *
   * @param sha256 of the file; null where there is none, or several
   * @param parts the files of a recording that has several; otherwise empty
   */
  record Analysed(
      String source,
      boolean simulated,
      @Nullable AgeGroup ageGroup,
      @Nullable String sha256,
      String software,
      List<Part> parts)
      implements Origin {
    /** Of one file, or of none. */
    public Analysed(
        String source,
        boolean simulated,
        @Nullable AgeGroup ageGroup,
        @Nullable String sha256,
        String software) {
      this(source, simulated, ageGroup, sha256, software, List.of());
    }
  }

  /** One of the files of a recording. */
  record Part(String name, String sha256) {}

  /**
   * A session on the server.
   *
   * @param recordHash null until it is finished
   * @param reviews oldest first
   * @param notes oldest first, with the corrections among them
   */
  record Stored(
      String id,
      String site,
      SessionDetails details,
      SessionState state,
      @Nullable String recordHash,
      Standing standing,
      List<Entry> reviews,
      List<Entry> notes)
      implements Origin {
    @Override
    public boolean simulated() {
      return details.simulated();
    }

    @Override
    public @Nullable AgeGroup ageGroup() {
      return details.ageGroup();
    }
  }

  /** What the latest review of the present record decided. */
  enum Standing {
    UNREVIEWED,
    ACCEPTED,
    REJECTED
  }

  /** What somebody wrote about a session. */
  record Entry(String author, Instant at, String text) {}
}
