package org.phaselock.streaming;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.streams.AutoOffsetReset;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.processor.api.ProcessorSupplier;
import org.apache.kafka.streams.state.Stores;
import org.phaselock.contracts.Topic;

/** One processor with one store, which reads a topic of every site and writes to that site's. */
public final class SiteTopology {
  static final String STORE = "sessions";

  private static final String DAY_MS = Long.toString(Duration.ofDays(1).toMillis());

  /** What is deleted from the store leaves the broker's disk within days. */
  private static final Map<String, String> CHANGELOG =
      Map.of(
          "segment.ms",
          DAY_MS,
          "max.compaction.lag.ms",
          DAY_MS,
          "message.timestamp.type",
          "LogAppendTime",
          "max.message.bytes",
          Integer.toString(Topic.LARGEST_MESSAGE_BYTES));

  private SiteTopology() {}

  @SuppressWarnings("removal") // The only abstract method of StreamPartitioner is deprecated.
  public static Topology of(
      Topic input, ProcessorSupplier<String, byte[], Outgoing, byte[]> processor) {
    return new Topology()
        .addSource(
            AutoOffsetReset.earliest(),
            "read",
            (message, partitionTime) -> Math.max(0, message.timestamp()),
            new StringDeserializer(),
            new ByteArrayDeserializer(),
            input.pattern())
        .addProcessor("process", processor, "read")
        .addStateStore(
            Stores.keyValueStoreBuilder(
                    Stores.inMemoryKeyValueStore(STORE), Serdes.String(), Serdes.ByteArray())
                .withLoggingEnabled(CHANGELOG),
            "process")
        .<Outgoing, byte[]>addSink(
            "write",
            (to, bytes, context) -> to.topic().of(to.session().site()),
            (topic, to) -> to.session().id().getBytes(UTF_8),
            new ByteArraySerializer(),
            (topic, to, bytes, partitions) -> Optional.of(Set.of(to.partition() % partitions)),
            "process");
  }
}
