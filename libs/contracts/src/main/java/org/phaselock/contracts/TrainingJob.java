package org.phaselock.contracts;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * A training on the server, as its REST interface shows it.
 *
 * @param attempts how often it was started; a restart of the server starts it again
 * @param version of the classifier that it made
 * @param error why it failed
 */
public record TrainingJob(
    long id,
    State state,
    int percent,
    TrainingRequest request,
    Instant createdAt,
    String createdBy,
    int attempts,
    @Nullable Integer version,
    @Nullable String error) {
  /** A job goes from the queue to one of three ends. */
  public enum State {
    QUEUED,
    RUNNING,
    SUCCEEDED,
    FAILED,
    CANCELLED;

    public boolean ended() {
      return this != QUEUED && this != RUNNING;
    }
  }
}
