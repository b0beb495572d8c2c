package org.phaselock.detection;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.processor.api.MockProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.apache.kafka.streams.state.KeyValueStore;
import org.apache.kafka.streams.state.Stores;
import org.phaselock.contracts.Codec;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.streaming.Outgoing;

/** One partition's detector without a broker. It can crash, and go back to an earlier offset. */
final class Bench {
  static final SessionLimits LIMITS = new SessionLimits(1000, 0.5, Duration.ofSeconds(60));
  static final String SITE = "north";

  private static final long PERIOD_MILLIS = 233;

  private final SessionLimits limits;
  private final Map<String, List<ConsumerRecord<String, byte[]>>> topics = new HashMap<>();
  private final KeyValueStore<String, byte[]> store =
      Stores.keyValueStoreBuilder(
              Stores.inMemoryKeyValueStore("sessions"), Serdes.String(), Serdes.ByteArray())
          .withLoggingDisabled()
          .build();
  private final List<Record<? extends Outgoing, ? extends byte[]>> said = new ArrayList<>();
  private MockProcessorContext<Outgoing, byte[]> context;
  private Detector detector;
  private MeterRegistry meters;
  private long nowMillis = 1_000_000;
  private long expiredBefore;

  Bench(SessionLimits limits) {
    this.limits = limits;
    store.init(new MockProcessorContext<>().getStateStoreContext(), store);
    restart();
  }

  /** A new process with the store as it is. */
  void restart() {
    meters = new SimpleMeterRegistry();
    Capacity capacity = new Capacity(limits);
    context = new MockProcessorContext<>();
    context.addStateStore(store);
    context.setCurrentSystemTimeMs(nowMillis);
    detector =
        new Detector(this::read, limits, capacity, new DetectionMeters(meters, capacity), meters);
    detector.init(context);
  }

  private void read(
      TopicPartition partition, List<Span> spans, Consumer<ConsumerRecord<String, byte[]>> reader) {
    // All that there is: a real fetch also brings more than was asked for.
    topic(partition.topic()).stream().skip(expiredBefore).forEach(reader);
  }

  /** Handles the site's messages from this offset on, again. */
  void replayFrom(int offset) {
    topic(Topic.SWEEPS.of(SITE)).stream().skip(offset).forEach(this::process);
  }

  void expireAllMessages() {
    expiredBefore = offset();
  }

  int offset() {
    return topic(Topic.SWEEPS.of(SITE)).size();
  }

  void send(String session, SweepsMessage message) {
    send(SITE, session, SweepsMessage.CODEC.encode(message));
  }

  void send(String site, String key, byte[] value) {
    String name = Topic.SWEEPS.of(site);
    nowMillis += PERIOD_MILLIS;
    ConsumerRecord<String, byte[]> stored =
        new ConsumerRecord<>(
            name,
            0,
            topic(name).size(),
            nowMillis,
            TimestampType.LOG_APPEND_TIME,
            0,
            0,
            key,
            value,
            new RecordHeaders(),
            Optional.empty());
    topic(name).add(stored);
    process(stored);
  }

  void sendSweeps(String session, int condition, int first, int last, double microvolts) {
    for (int number = first; number <= last; number++) {
      send(session, new SweepsMessage.Data(Sessions.sweep(condition, number, microvolts)));
    }
  }

  /**
   * Lets time pass, and says how many silences the detector sent. They arrive if the broker is up.
   */
  int pass(Duration time, boolean brokerUp) {
    int silences = 0;
    for (long second = 0; second < time.toSeconds(); second++) {
      nowMillis += 1000;
      context.setCurrentSystemTimeMs(nowMillis);
      context.scheduledPunctuators().stream()
          .filter(timer -> nowMillis % timer.getInterval().toMillis() < 1000)
          .forEach(timer -> timer.getPunctuator().punctuate(nowMillis));
      for (var silence : drain()) {
        silences++;
        if (brokerUp) {
          send(silence.key().session().site(), silence.key().session().id(), silence.value());
        }
      }
    }
    return silences;
  }

  /** Takes what was published on the detections topic since the last call. */
  List<DetectionsMessage> detections() {
    return take(Topic.DETECTIONS, DetectionsMessage.CODEC);
  }

  <T> List<T> detections(Class<T> kind) {
    return detections().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  <T> List<T> answers(Class<T> kind) {
    return take(Topic.STOPS, StopsMessage.CODEC).stream()
        .filter(kind::isInstance)
        .map(kind::cast)
        .toList();
  }

  double gauge(String name) {
    return meters.get(name).gauge().value();
  }

  private <T> List<T> take(Topic topic, Codec<T> codec) {
    List<T> messages =
        said.stream()
            .filter(sent -> sent.key().topic() == topic)
            .map(sent -> codec.decode(sent.value()))
            .toList();
    said.removeIf(sent -> sent.key().topic() == topic);
    return messages;
  }

  private void process(ConsumerRecord<String, byte[]> stored) {
    context.setCurrentSystemTimeMs(nowMillis);
    context.setRecordMetadata(stored.topic(), 0, stored.offset());
    detector.process(new Record<>(stored.key(), stored.value(), stored.timestamp()));
    said.addAll(drain());
  }

  private List<Record<? extends Outgoing, ? extends byte[]>> drain() {
    List<Record<? extends Outgoing, ? extends byte[]>> sent = new ArrayList<>();
    context.forwarded().forEach(forward -> sent.add(forward.record()));
    context.resetForwards();
    return sent;
  }

  private List<ConsumerRecord<String, byte[]>> topic(String name) {
    return topics.computeIfAbsent(name, absent -> new ArrayList<>());
  }
}
