package org.phaselock.contracts;

/**
 * A message that a service could not use. It stays in its topic for as long as that keeps messages.
 * The key of this notice is the message's session, or {@link #NO_SESSION}.
 */
public record SetAside(String topic, int partition, long offset, String reason)
    implements DetectionsMessage, ModelsMessage {
  /** Stands for a key that is missing or cannot be a session's id. */
  public static final String NO_SESSION = "-";
}
