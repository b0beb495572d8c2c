package org.phaselock.api.ingest;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.boot.autoconfigure.condition.ConditionalOnBooleanProperty;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;

/**
 * Reads every site's sweeps, detections and models on one thread. After any failure it starts again
 * from the committed offsets. Instances share the partitions, with the same number of each topic
 * going to the same one.
 */
@Component
@ConditionalOnBooleanProperty(name = "phaselock.ingest.enabled", matchIfMissing = true)
class TopicReader implements SmartLifecycle, HealthIndicator {
  private static final Logger LOG = LoggerFactory.getLogger(TopicReader.class);
  private static final Pattern TOPICS =
      Pattern.compile(
          Stream.of(Topic.SWEEPS, Topic.DETECTIONS, Topic.MODELS)
              .map(topic -> topic.pattern().pattern())
              .collect(Collectors.joining("|")));
  private static final Duration POLL = Duration.ofMillis(100);
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Map<String, Object> settings;
  private final Ingest ingest;
  private final MeterRegistry meters;
  private final CountDownLatch stopped = new CountDownLatch(1);
  private final Thread thread = new Thread(this::readUntilStopped, "ingest");

  TopicReader(
      BrokerAccess broker,
      Ingest ingest,
      MeterRegistry meters,
      @Value("${phaselock.instance}") String instance) {
    this.ingest = ingest;
    this.meters = meters;
    settings = broker.clientSettings();
    settings.put(ConsumerConfig.GROUP_ID_CONFIG, "phaselock-results");
    // A restart then takes its partitions back at once, without waiting for a time-out.
    settings.put(
        ConsumerConfig.GROUP_INSTANCE_ID_CONFIG, instance.replaceAll("[^A-Za-z0-9._-]", "-"));
    settings.put(ConsumerConfig.GROUP_PROTOCOL_CONFIG, "classic");
    settings.put(
        ConsumerConfig.PARTITION_ASSIGNMENT_STRATEGY_CONFIG, RangeAssignor.class.getName());
    settings.put(ConsumerConfig.SESSION_TIMEOUT_MS_CONFIG, 15_000);
    settings.put(ConsumerConfig.HEARTBEAT_INTERVAL_MS_CONFIG, 1000);
    settings.put(ConsumerConfig.METADATA_MAX_AGE_CONFIG, 1000);
    settings.put(ConsumerConfig.ENABLE_AUTO_COMMIT_CONFIG, false);
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(ConsumerConfig.ISOLATION_LEVEL_CONFIG, "read_committed");
    settings.put(ConsumerConfig.MAX_POLL_RECORDS_CONFIG, 2000);
    // Storing need not be prompt, so the broker gathers messages and is asked less often.
    settings.put(ConsumerConfig.FETCH_MIN_BYTES_CONFIG, 1 << 20);
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, (int) POLL.toMillis());
    settings.put(ConsumerConfig.FETCH_MAX_BYTES_CONFIG, 16 << 20);
    settings.put(ConsumerConfig.RECEIVE_BUFFER_CONFIG, -1);
  }

  private void readUntilStopped() {
    try {
      do {
        try {
          read();
        } catch (RuntimeException e) {
          meters.counter("phaselock.ingest.restarts").increment();
          LOG.warn("Storing has paused, and will go on where it stopped: {}", e.toString());
        }
      } while (!stopped.await(1, TimeUnit.SECONDS));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void read() {
    Backlog backlog = new Backlog(ingest);
    Consumer<String, byte[]> consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer());
    Runnable storeAll = () -> backlog.storeAll(() -> consumer.commitSync(PATIENCE));
    try (KafkaClientMetrics metrics = new KafkaClientMetrics(consumer)) {
      metrics.bindTo(meters);
      consumer.subscribe(TOPICS, new BeforeHandover(storeAll));
      while (stopped.getCount() > 0) {
        consumer.poll(POLL).forEach(record -> backlog.add(Received.of(record)));
        if (backlog.isDue()) {
          storeAll.run();
        } else {
          backlog.storeUrgent();
        }
      }
      storeAll.run();
    } finally {
      consumer.close(CloseOptions.timeout(Duration.ofSeconds(2)));
    }
  }

  @Override
  @SuppressWarnings("ThreadPriorityCheck") // Only speed depends on it.
  public void start() {
    thread.setDaemon(true);
    // Behind stop signals, and ahead of requests.
    thread.setPriority(Thread.MIN_PRIORITY + 1);
    thread.start();
  }

  @Override
  public void stop() {
    stopped.countDown();
    try {
      thread.join(PATIENCE.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public boolean isRunning() {
    return thread.isAlive();
  }

  /** Only an error such as a full heap ends the thread, and only a restart mends that. */
  @Override
  public Health health() {
    return (thread.isAlive() ? Health.up() : Health.down()).build();
  }

  private record BeforeHandover(Runnable work) implements ConsumerRebalanceListener {
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
      work.run();
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {}
  }
}
