package org.phaselock.streaming;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;

/**
 * Pauses briefly after each catch of messages. A lone sweep is read the moment that it arrives,
 * while those of many rooms come in batches: a fetch costs more than the analysis of a sweep.
 */
final class PacedConsumer extends KafkaConsumer<byte[], byte[]> {
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(15);

  private long nextPollNanos = System.nanoTime();

  PacedConsumer(Map<String, Object> settings) {
    super(settings, new ByteArrayDeserializer(), new ByteArrayDeserializer());
  }

  @Override
  public ConsumerRecords<byte[], byte[]> poll(Duration patience) {
    LockSupport.parkNanos(nextPollNanos - System.nanoTime());
    ConsumerRecords<byte[], byte[]> messages = super.poll(patience);
    if (!messages.isEmpty()) {
      nextPollNanos = System.nanoTime() + PAUSE_NANOS;
    }
    return messages;
  }
}
