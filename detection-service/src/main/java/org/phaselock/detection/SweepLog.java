package org.phaselock.detection;

import java.util.List;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;

/** Reads earlier messages of a sweeps topic again. */
interface SweepLog {
  /**
   * Hands over, in order, at least those messages of the spans that the broker still keeps.
   *
   * @throws KafkaException if the broker does not answer
   */
  void read(
      TopicPartition partition, List<Span> spans, Consumer<ConsumerRecord<String, byte[]>> reader);
}
