package org.phaselock.standalone.harness;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

/** Sends any message as a site's agent, and hears the answers. {@code Sessions} makes messages. */
public final class RawAgent implements AutoCloseable {
  private final Connection connection;
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> consumer;
  private final List<ConsumerRecord<String, byte[]>> unclaimed = new ArrayList<>();

  public RawAgent(Connection connection) {
    this.connection = connection;
    Map<String, Object> settings = connection.broker().clientSettings();
    producer = new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
    settings.put("auto.offset.reset", "earliest");
    consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
  }

  public static String newSession() {
    return UUID.randomUUID().toString();
  }

  /** Returns once the broker has them all. */
  public void send(String session, SweepsMessage... messages) {
    confirm(
        Stream.of(messages)
            .map(message -> post(session, SweepsMessage.CODEC.encode(message)))
            .toList());
  }

  /** Sends {@code Sessions.sweep} from one number to another, both included. */
  public void sendSweeps(
      String session, int condition, int first, int last, double responseMicrovolts) {
    send(
        session,
        IntStream.rangeClosed(first, last)
            .mapToObj(
                number ->
                    new SweepsMessage.Data(Sessions.sweep(condition, number, responseMicrovolts)))
            .toArray(SweepsMessage[]::new));
  }

  public void sendBytes(@Nullable String key, byte @Nullable [] value) {
    confirm(List.of(post(key, value)));
  }

  private Future<?> post(String key, byte[] value) {
    return producer.send(new ProducerRecord<>(Topic.SWEEPS.of(connection.site()), key, value));
  }

  private static void confirm(List<? extends Future<?>> sent) {
    try {
      for (Future<?> message : sent) {
        message.get();
      }
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The session's next answer of this kind that no earlier call returned. */
  public <T extends StopsMessage> T await(String session, Class<T> kind) {
    if (consumer.assignment().isEmpty()) {
      String stops = Topic.STOPS.of(connection.site());
      consumer.assign(
          consumer.partitionsFor(stops).stream()
              .map(info -> new TopicPartition(stops, info.partition()))
              .toList());
    }
    return Patience.waiting()
        .alias("a " + kind.getSimpleName())
        .pollInterval(Duration.ofMillis(1))
        .until(() -> claim(session, kind), Optional::isPresent)
        .orElseThrow();
  }

  private <T> Optional<T> claim(String session, Class<T> kind) {
    consumer
        .poll(Duration.ofMillis(100))
        .records(Topic.STOPS.of(connection.site()))
        .forEach(unclaimed::add);
    for (int i = 0; i < unclaimed.size(); i++) {
      if (session.equals(unclaimed.get(i).key())) {
        StopsMessage answer = StopsMessage.CODEC.decode(unclaimed.get(i).value());
        if (kind.isInstance(answer)) {
          unclaimed.remove(i);
          return Optional.of(kind.cast(answer));
        }
      }
    }
    return Optional.empty();
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
