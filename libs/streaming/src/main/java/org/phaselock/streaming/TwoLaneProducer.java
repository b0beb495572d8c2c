package org.phaselock.streaming;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.regex.Pattern;
import org.apache.kafka.clients.producer.Callback;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.Topic;

/**
 * Sends what is meant for an agent at once and on a connection of its own, and gathers the rest.
 *
 * <p>The broker serves one request of a connection at a time, and syncs the other topics to its
 * disk at each append. On a shared connection a stop signal would wait for all those syncs. A flush
 * covers both lanes, so no offset is committed ahead of an answer.
 */
final class TwoLaneProducer extends KafkaProducer<byte[], byte[]> {
  private static final Pattern TO_AGENTS = Topic.STOPS.pattern();
  private static final int GATHER_MILLIS = 200;

  private final Producer<byte[], byte[]> express;

  TwoLaneProducer(Map<String, Object> settings) {
    super(lane(settings, "", GATHER_MILLIS), new ByteArraySerializer(), new ByteArraySerializer());
    express =
        new KafkaProducer<>(
            lane(settings, "-express", 0), new ByteArraySerializer(), new ByteArraySerializer());
  }

  private static Map<String, Object> lane(Map<String, Object> shared, String name, int lingerMs) {
    Map<String, Object> settings = new HashMap<>(shared);
    settings.put(
        ProducerConfig.CLIENT_ID_CONFIG, shared.get(ProducerConfig.CLIENT_ID_CONFIG) + name);
    settings.put(ProducerConfig.LINGER_MS_CONFIG, lingerMs);
    return settings;
  }

  @Override
  public Future<RecordMetadata> send(
      ProducerRecord<byte[], byte[]> message, @Nullable Callback callback) {
    return TO_AGENTS.matcher(message.topic()).matches()
        ? express.send(message, callback)
        : super.send(message, callback);
  }

  @Override
  public void flush() {
    express.flush();
    super.flush();
  }

  @Override
  public void close(Duration patience) {
    try {
      express.close(patience);
    } finally {
      super.close(patience);
    }
  }
}
