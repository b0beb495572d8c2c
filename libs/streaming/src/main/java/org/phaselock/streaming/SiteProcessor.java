package org.phaselock.streaming;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.streams.processor.api.Processor;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.Codec;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.Topic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decodes each message and hands it on. One that cannot be decoded or used is set aside with its
 * reason, so that it never stops its partition.
 */
public abstract class SiteProcessor<M> implements Processor<String, byte[], Outgoing, byte[]> {
  private static final Logger LOG = LoggerFactory.getLogger(SiteProcessor.class);
  private static final int LONGEST_REASON = 500;

  private final Codec<M> codec;
  private final Counter setAside;
  private @Nullable ProcessorContext<Outgoing, byte[]> context;
  private @Nullable ExpiringStore store;

  protected SiteProcessor(String service, Codec<M> codec, MeterRegistry meters) {
    this.codec = codec;
    this.setAside = meters.counter("phaselock.messages.set.aside", "service", service);
  }

  /**
   * Throws {@link BadInput} to set the message aside, and {@link KafkaException} to get it again.
   */
  protected abstract void handle(M message, Arrival arrival);

  /** Publishes the notice on the service's own topic. */
  protected abstract void publish(SetAside notice, SessionKey session);

  @Override
  public void init(ProcessorContext<Outgoing, byte[]> context) {
    this.context = context;
    this.store = new ExpiringStore(context);
  }

  @Override
  public final void process(Record<String, byte[]> message) {
    RecordMetadata place = context().recordMetadata().orElseThrow();
    boolean keyed = message.key() != null && Topic.isSessionId(message.key());
    SessionKey session =
        new SessionKey(Topic.siteOf(place.topic()), keyed ? message.key() : SetAside.NO_SESSION);
    try {
      M decoded = codec.decode(requireNonNullElse(message.value(), new byte[0]));
      BadInput.require(
          keyed || decoded instanceof SetAside,
          "A message's key must be its session's id: 1 to 64 letters, digits, `-` and `_`.");
      TopicPartition partition = new TopicPartition(place.topic(), place.partition());
      handle(decoded, new Arrival(session, partition, place.offset(), message.timestamp()));
    } catch (KafkaException brokerTrouble) {
      throw brokerTrouble;
    } catch (BadInput bad) {
      setAside(place, session, String.valueOf(bad.getMessage()));
    } catch (RuntimeException fault) {
      LOG.error(
          "Failed on offset {} of {}-{}.", place.offset(), place.topic(), place.partition(), fault);
      setAside(place, session, "The server failed on this message: " + fault);
    }
  }

  private void setAside(RecordMetadata place, SessionKey session, String reason) {
    setAside.increment();
    String line =
        reason
            .substring(0, Math.min(reason.length(), LONGEST_REASON))
            .replaceAll("\\p{Cntrl}", " ");
    publish(new SetAside(place.topic(), place.partition(), place.offset(), line), session);
  }

  protected final void send(Topic topic, SessionKey session, byte[] message) {
    Outgoing to = new Outgoing(topic, session, context().taskId().partition());
    context().forward(new Record<>(to, message, context().currentSystemTimeMs()));
  }

  protected final ProcessorContext<Outgoing, byte[]> context() {
    return requireNonNull(context);
  }

  protected final ExpiringStore store() {
    return requireNonNull(store);
  }
}
