package org.phaselock.detection;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;

/** Reads from the broker with a consumer of its own, outside any group. */
final class KafkaSweepLog implements SweepLog {
  private static final Duration POLL = Duration.ofMillis(200);
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Map<String, Object> settings;

  KafkaSweepLog(BrokerAccess broker) {
    settings = broker.clientSettings();
    settings.put("isolation.level", "read_committed");
    settings.put("auto.offset.reset", "earliest");
    settings.put("allow.auto.create.topics", false);
    settings.put("enable.metrics.push", false);
    settings.put("fetch.max.wait.ms", 50);
    settings.put("max.partition.fetch.bytes", Topic.LARGEST_MESSAGE_BYTES);
  }

  @Override
  public void read(
      TopicPartition partition, List<Span> spans, Consumer<ConsumerRecord<String, byte[]>> reader) {
    try (KafkaConsumer<String, byte[]> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(List.of(partition));
      long unread = 0;
      for (Span span : spans) {
        consumer.seek(partition, Math.max(unread, span.first()));
        readThrough(span.last(), consumer, partition, reader);
        unread = consumer.position(partition);
      }
    }
  }

  private static void readThrough(
      long last,
      KafkaConsumer<String, byte[]> consumer,
      TopicPartition partition,
      Consumer<ConsumerRecord<String, byte[]>> reader) {
    long heardNanos = System.nanoTime();
    while (consumer.position(partition) <= last) {
      ConsumerRecords<String, byte[]> messages = consumer.poll(POLL);
      if (!messages.isEmpty()) {
        messages.forEach(reader);
        heardNanos = System.nanoTime();
      } else if (System.nanoTime() - heardNanos > PATIENCE.toNanos()) {
        throw new KafkaException("The broker did not send " + partition + " up to offset " + last);
      }
    }
  }
}
