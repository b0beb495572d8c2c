package org.phaselock.api.ingest;

import static java.util.Objects.requireNonNullElse;

import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

/**
 * A message as it came from the broker.
 *
 * @param content the decoded message, or the exception that says why there is none
 */
public record Received(
    SessionKey key, String topic, int partition, long offset, byte[] bytes, Object content) {
  /** Never fails. The site comes from the topic, which the broker guards. */
  public static Received of(ConsumerRecord<String, byte[]> record) {
    boolean keyed = record.key() != null && Topic.isSessionId(record.key());
    SessionKey key =
        new SessionKey(Topic.siteOf(record.topic()), keyed ? record.key() : SetAside.NO_SESSION);
    byte[] bytes = requireNonNullElse(record.value(), new byte[0]);
    Object content;
    try {
      content = decode(Topic.kindOf(record.topic()), bytes);
      BadInput.require(
          keyed || content instanceof SetAside, "The message's key is not a session's id.");
    } catch (RuntimeException e) {
      content = e;
    }
    return new Received(key, record.topic(), record.partition(), record.offset(), bytes, content);
  }

  private static Object decode(Topic topic, byte[] bytes) {
    return switch (topic) {
      case SWEEPS -> SweepsMessage.CODEC.decode(bytes);
      case DETECTIONS -> DetectionsMessage.CODEC.decode(bytes);
      case MODELS -> ModelsMessage.CODEC.decode(bytes);
      case STOPS -> StopsMessage.CODEC.decode(bytes);
    };
  }

  /** Whether somebody waits for it to be stored. */
  boolean isUrgent() {
    return content instanceof SweepsMessage.Start
        || content instanceof SweepsMessage.End
        || content instanceof ModelsMessage.Closed;
  }

  SetAside setAside(RuntimeException cause) {
    return new SetAside(topic, partition, offset, reason(cause));
  }

  private static String reason(RuntimeException cause) {
    return cause instanceof BadInput
        ? String.valueOf(cause.getMessage())
        : "results-api failed on it with a " + cause.getClass().getSimpleName() + ".";
  }
}
