package org.phaselock.api.session;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.Verdict;

/**
 * A clinician's judgement of a closed session. It never changes a computed verdict.
 *
 * @param dissents where the reviewer reads a condition otherwise
 * @param recordHash of the record that was reviewed
 */
public record Review(
    UUID id,
    Instant at,
    String author,
    Decision decision,
    @Nullable String comment,
    List<Dissent> dissents,
    String recordHash)
    implements Amendment {
  /** Whether the session's results stand. */
  public enum Decision {
    ACCEPTED,
    REJECTED
  }

  /** The reviewer's own verdict on the condition of this name. */
  public record Dissent(String condition, Verdict verdict) {}
}
