package org.phaselock.agent.link;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.WakeupException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

/** Writes to a site's sweeps topic and reads the session's partition of its stops topic. */
public final class KafkaBroker implements Broker {
  private static final int REQUEST_MS = 15_000;
  private static final int KNOCK_MS = 3_000;
  private static final Duration OVERDUE = Duration.ofSeconds(2);

  private final Connection connection;
  private final String session;
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> consumer;
  private final Queue<Long> unconfirmedSince = new ConcurrentLinkedQueue<>();
  private volatile @Nullable Exception sendFailure;
  private long lastKnockNanos = System.nanoTime();

  private KafkaBroker(Connection connection, String session) {
    this.connection = connection;
    this.session = session;
    this.consumer =
        new KafkaConsumer<>(
            consumerSettings(connection), new StringDeserializer(), new ByteArrayDeserializer());
    try {
      this.producer =
          new KafkaProducer<>(
              producerSettings(connection), new StringSerializer(), new ByteArraySerializer());
    } catch (KafkaException failure) {
      consumer.close();
      throw failure;
    }
  }

  public static Dialer dialer(Connection connection) {
    return (session, start) -> {
      knock(connection);
      KafkaBroker broker = null;
      try {
        broker = new KafkaBroker(connection, session);
        broker.open(start);
        return broker;
      } catch (KafkaException | ExecutionException | IOException failure) {
        if (broker != null) {
          broker.close();
        }
        throw Failures.explain(failure, connection);
      }
    };
  }

  private static Map<String, Object> settings(Connection connection) {
    Map<String, Object> settings = connection.broker().clientSettings();
    settings.put("request.timeout.ms", REQUEST_MS);
    // Starting over from the bootstrap address would block each send, and so hide an outage.
    settings.put("metadata.recovery.strategy", "none");
    settings.put("enable.metrics.push", false);
    settings.put("metric.reporters", "");
    return settings;
  }

  private static Map<String, Object> producerSettings(Connection connection) {
    Map<String, Object> settings = settings(connection);
    settings.put("acks", "all");
    settings.put("enable.idempotence", true);
    settings.put("linger.ms", 0);
    settings.put("batch.size", 128 << 10);
    settings.put("buffer.memory", Topic.LARGEST_MESSAGE_BYTES);
    settings.put("max.request.size", Topic.LARGEST_MESSAGE_BYTES);
    settings.put("max.block.ms", REQUEST_MS);
    settings.put("delivery.timeout.ms", 2 * REQUEST_MS);
    return settings;
  }

  private static Map<String, Object> consumerSettings(Connection connection) {
    Map<String, Object> settings = settings(connection);
    settings.put("default.api.timeout.ms", REQUEST_MS);
    settings.put("isolation.level", "read_committed");
    settings.put("auto.offset.reset", "earliest");
    settings.put("allow.auto.create.topics", false);
    return settings;
  }

  /** Kafka's clients retry in silence until they time out; a plain connection fails at once. */
  private static void knock(Connection connection) throws IOException {
    IOException failure = null;
    for (String server : connection.broker().servers().split(",", -1)) {
      int colon = server.lastIndexOf(':');
      int port = Integer.parseInt(server.substring(colon + 1).strip());
      try (Socket socket = new Socket()) {
        socket.connect(new InetSocketAddress(server.substring(0, colon).strip(), port), KNOCK_MS);
        return;
      } catch (IOException down) {
        failure = down;
      }
    }
    throw Failures.explain(requireNonNull(failure), connection);
  }

  /** Notes where the stops end before the start goes out, so that no answer to it is missed. */
  private void open(SweepsMessage.Start start) throws ExecutionException, IOException {
    String stops = Topic.STOPS.of(connection.site());
    Map<TopicPartition, Long> ends =
        consumer.endOffsets(
            consumer.partitionsFor(stops).stream()
                .map(info -> new TopicPartition(stops, info.partition()))
                .toList());
    TopicPartition own;
    try {
      own = new TopicPartition(stops, producer.send(record(start)).get().partition());
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    Long end = ends.get(own);
    if (end == null) {
      throw new IOException("the site's topics are not ready");
    }
    consumer.assign(List.of(own));
    consumer.seek(own, end);
  }

  private ProducerRecord<String, byte[]> record(SweepsMessage message) {
    return new ProducerRecord<>(
        Topic.SWEEPS.of(connection.site()), session, SweepsMessage.CODEC.encode(message));
  }

  @Override
  @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the outcome.
  public void send(SweepsMessage message, Runnable stored) throws IOException {
    requireNoSendFailure();
    try {
      unconfirmedSince.add(System.nanoTime());
      producer.send(
          record(message),
          (metadata, failure) -> {
            unconfirmedSince.poll();
            if (failure != null) {
              sendFailure = failure;
            } else if (sendFailure == null) {
              stored.run();
            }
          });
    } catch (KafkaException failure) {
      throw Failures.explain(failure, connection);
    }
  }

  @Override
  public void receive(Duration patience, Consumer<StopsMessage> answers) throws IOException {
    requireNoSendFailure();
    Long oldest = unconfirmedSince.peek();
    long now = System.nanoTime();
    if (oldest != null && Math.min(now - oldest, now - lastKnockNanos) > OVERDUE.toNanos()) {
      lastKnockNanos = now;
      knock(connection);
    }
    try {
      for (ConsumerRecord<String, byte[]> record : consumer.poll(patience)) {
        StopsMessage answer = session.equals(record.key()) ? decode(record.value()) : null;
        if (answer != null) {
          answers.accept(answer);
        }
      }
    } catch (WakeupException woken) {
      // There is something to send.
    } catch (KafkaException failure) {
      throw Failures.explain(failure, connection);
    }
  }

  private static @Nullable StopsMessage decode(byte @Nullable [] bytes) {
    try {
      return bytes == null ? null : StopsMessage.CODEC.decode(bytes);
    } catch (BadInput fromNewerServer) {
      return null;
    }
  }

  private void requireNoSendFailure() throws IOException {
    Exception failure = sendFailure;
    if (failure != null) {
      throw Failures.explain(failure, connection);
    }
  }

  @Override
  public void wake() {
    consumer.wakeup();
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    consumer.close(CloseOptions.timeout(Duration.ZERO));
  }
}
