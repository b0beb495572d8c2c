package org.phaselock.streaming;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.BiConsumer;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.processor.PunctuationType;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.state.KeyValueIterator;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * One partition's state, which follows it to another instance. After a crash it is never behind the
 * messages that come again, but may be ahead of them.
 */
public final class ExpiringStore {
  /** Also the time before the first purge, in which what comes again after a restart is read. */
  private static final Duration PURGE_EVERY = Duration.ofMinutes(10);

  private final ProcessorContext<?, ?> context;
  private final KeyValueStore<String, byte[]> entries;

  ExpiringStore(ProcessorContext<?, ?> context) {
    this.context = context;
    this.entries = context.getStateStore(SiteTopology.STORE);
    context.schedule(PURGE_EVERY, PunctuationType.WALL_CLOCK_TIME, this::purge);
  }

  public byte @Nullable [] get(String key) {
    byte[] stored = entries.get(key);
    return stored == null ? null : value(stored);
  }

  /** Keeps the value for at least this long. */
  public void put(String key, byte[] value, Duration lifetime) {
    long expiry = context.currentSystemTimeMs() + lifetime.toMillis();
    entries.put(
        key, ByteBuffer.allocate(Long.BYTES + value.length).putLong(expiry).put(value).array());
  }

  public void delete(String key) {
    entries.delete(key);
  }

  public void forEach(BiConsumer<String, byte[]> action) {
    try (KeyValueIterator<String, byte[]> all = entries.all()) {
      all.forEachRemaining(entry -> action.accept(entry.key, value(entry.value)));
    }
  }

  private static byte[] value(byte[] stored) {
    return Arrays.copyOfRange(stored, Long.BYTES, stored.length);
  }

  private void purge(long nowMillis) {
    try (KeyValueIterator<String, byte[]> all = entries.all()) {
      while (all.hasNext()) {
        KeyValue<String, byte[]> entry = all.next();
        if (ByteBuffer.wrap(entry.value).getLong() < nowMillis) {
          entries.delete(entry.key);
        }
      }
    }
  }
}
