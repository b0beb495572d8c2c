package org.phaselock.streaming;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.binder.kafka.KafkaStreamsMetrics;
import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.health.contributor.Health;
import org.springframework.boot.health.contributor.HealthIndicator;

/** Keeps a topology running through any failure, and reports its health and its metrics. */
public final class StreamRunner implements HealthIndicator, AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(StreamRunner.class);
  private static final Duration RETRY = Duration.ofSeconds(1);
  private static final Duration CLOSING = Duration.ofSeconds(10);
  private static final int OUT_OF_TOUCH_SECONDS = 15;

  private final KafkaStreams streams;
  private final KafkaStreamsMetrics metrics;
  private final CountDownLatch joined = new CountDownLatch(1);

  /** Starts it. Instances with the same {@code application} share the partitions. */
  public StreamRunner(
      String application, Topology topology, StreamSettings settings, MeterRegistry meters) {
    streams = new KafkaStreams(topology, settings.streams(application), new StreamClients());
    streams.setStateListener(
        (now, before) -> {
          if (now == KafkaStreams.State.RUNNING) {
            joined.countDown();
          }
        });
    streams.setUncaughtExceptionHandler(
        failure -> {
          LOG.warn("{} goes back to its last commit.", application, failure);
          LockSupport.parkNanos(RETRY.toNanos());
          return StreamThreadExceptionResponse.REPLACE_THREAD;
        });
    metrics = new KafkaStreamsMetrics(streams);
    streams.start();
    metrics.bindTo(meters);
  }

  /** Whether it got its share of the partitions in time. */
  public boolean awaitRunning(Duration patience) throws InterruptedException {
    return joined.await(patience.toMillis(), TimeUnit.MILLISECONDS);
  }

  @Override
  public Health health() {
    KafkaStreams.State state = streams.state();
    boolean inTouch = inTouchWithBroker();
    boolean up = joined.getCount() == 0 && state.isRunningOrRebalancing() && inTouch;
    return (up ? Health.up() : Health.down())
        .withDetail("state", state)
        .withDetail("brokerReached", inTouch)
        .build();
  }

  /** Kafka Streams calls itself running while no broker answers. */
  private boolean inTouchWithBroker() {
    return streams.metrics().values().stream()
        .filter(metric -> metric.metricName().name().equals("last-heartbeat-seconds-ago"))
        .allMatch(metric -> ((Number) metric.metricValue()).doubleValue() < OUT_OF_TOUCH_SECONDS);
  }

  @Override
  public void close() {
    metrics.close();
    streams.close(CLOSING);
  }
}
