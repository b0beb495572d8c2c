package org.phaselock.benchmarks.load;

import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.phaselock.contracts.BrokerAccess;

/** Kafka clients for the load generator. */
final class Clients {
  /** How a producer trades delay for throughput. */
  enum Pace {
    /** As an agent: each sweep leaves at once. */
    LIVE(0, 128 << 10),
    /** As fast as the broker takes them. */
    BULK(5, 512 << 10);

    private final int lingerMs;
    private final int batchBytes;

    Pace(int lingerMs, int batchBytes) {
      this.lingerMs = lingerMs;
      this.batchBytes = batchBytes;
    }
  }

  private Clients() {}

  static KafkaProducer<String, byte[]> producer(BrokerAccess broker, Pace pace) {
    Map<String, Object> settings = settings(broker);
    settings.put("linger.ms", pace.lingerMs);
    settings.put("batch.size", pace.batchBytes);
    settings.put("send.buffer.bytes", -1);
    return new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer());
  }

  /** It stands at the end of each partition of the topic. */
  static KafkaConsumer<String, byte[]> consumer(BrokerAccess broker, String topic) {
    Map<String, Object> settings = settings(broker);
    settings.put("isolation.level", "read_committed");
    settings.put("receive.buffer.bytes", -1);
    KafkaConsumer<String, byte[]> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    List<TopicPartition> partitions =
        consumer.partitionsFor(topic).stream()
            .map(info -> new TopicPartition(topic, info.partition()))
            .toList();
    consumer.assign(partitions);
    consumer.endOffsets(partitions).forEach(consumer::seek);
    return consumer;
  }

  private static Map<String, Object> settings(BrokerAccess broker) {
    Map<String, Object> settings = broker.clientSettings();
    settings.put("enable.metrics.push", false);
    settings.put("metric.reporters", "");
    return settings;
  }
}
