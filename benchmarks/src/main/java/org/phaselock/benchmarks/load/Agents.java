package org.phaselock.benchmarks.load;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.errors.WakeupException;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

/**
 * The agents of one site, on one producer and one consumer. It fails unless every session comes
 * back as stored, with the result of its script.
 */
public final class Agents implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final String site;
  private final KafkaProducer<String, byte[]> producer;
  private final KafkaConsumer<String, byte[]> consumer;
  private final Map<String, Session> unstored = new ConcurrentHashMap<>();
  private final Thread listener = new Thread(this::listen);
  private volatile @Nullable Exception failure;

  Agents(Connection connection, Clients.Pace pace) {
    site = connection.site();
    producer = Clients.producer(connection.broker(), pace);
    consumer = Clients.consumer(connection.broker(), Topic.STOPS.of(site));
    listener.setDaemon(true);
    listener.start();
  }

  /** Plays a script so many times, side by side and at full speed, until all are stored. */
  public static void record(Connection connection, Script script, int times)
      throws IOException, InterruptedException {
    try (Agents agents = new Agents(connection, Clients.Pace.BULK)) {
      agents.finish(agents.start(script, times));
    }
  }

  List<Session> start(Script script, int times) {
    return Stream.generate(() -> start(script)).limit(times).toList();
  }

  Session start(Script script) {
    Session session = new Session(script);
    unstored.put(session.id, session);
    session.send(
        new SweepsMessage.Start(
            script.plan(),
            new SessionDetails(
                session.id,
                null,
                null,
                null,
                null,
                null,
                "benchmark",
                true,
                "benchmark",
                Instant.now())));
    return session;
  }

  /** Sends the rest of sessions that are equally far, a sweep of each in turn, and waits. */
  void finish(List<Session> sessions) throws IOException, InterruptedException {
    while (sessions.get(0).hasSweeps()) {
      sessions.forEach(Session::sendSweep);
    }
    sessions.forEach(Session::end);
    awaitStored();
  }

  void awaitStored() throws IOException, InterruptedException {
    long since = System.nanoTime();
    while (!unstored.isEmpty() && failure == null) {
      if (System.nanoTime() - since > PATIENCE.toNanos()) {
        throw new IOException(
            unstored.size() + " sessions of " + site + " were not stored in time.");
      }
      Thread.sleep(5);
    }
    if (failure != null) {
      throw new IOException("The load on " + site + " failed.", failure);
    }
  }

  private void listen() {
    try (consumer) {
      while (true) {
        for (ConsumerRecord<String, byte[]> record : consumer.poll(PATIENCE)) {
          Session session = unstored.get(record.key());
          if (session != null) {
            session.hear(StopsMessage.CODEC.decode(record.value()));
          }
        }
      }
    } catch (WakeupException closed) {
      // The benchmark is over.
    } catch (RuntimeException e) {
      failure = e;
    }
  }

  @Override
  public void close() {
    producer.close(Duration.ZERO);
    consumer.wakeup();
  }

  /** One thread sends it. */
  final class Session {
    final String id = UUID.randomUUID().toString();
    private final Script script;
    private final AtomicReference<@Nullable Runnable> onStop = new AtomicReference<>();
    private int sent;

    private Session(Script script) {
      this.script = script;
    }

    boolean hasSweeps() {
      return sent < script.sweeps().size();
    }

    boolean nextSweepDecides() {
      return sent == script.sweeps().size() - 1;
    }

    /** The action runs on the listener's thread. */
    void onStop(Runnable action) {
      onStop.set(action);
    }

    void sendSweep() {
      send(script.sweeps().get(sent++));
    }

    void beat() {
      send(new SweepsMessage.Heartbeat(List.of(sent)));
    }

    void end() {
      send(new SweepsMessage.End(List.of(sent), false));
    }

    private void send(SweepsMessage message) {
      send(SweepsMessage.CODEC.encode(message));
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The callback gets the outcome.
    private void send(byte[] message) {
      producer.send(
          new ProducerRecord<>(Topic.SWEEPS.of(site), id, message),
          (stored, refusal) -> {
            if (refusal != null) {
              failure = refusal;
            }
          });
    }

    private void hear(StopsMessage answer) {
      if (answer instanceof StopsMessage.Stop) {
        Optional.ofNullable(onStop.getAndSet(null)).ifPresent(Runnable::run);
      } else if (answer instanceof StopsMessage.Results results && isExpected(results)) {
        unstored.remove(id);
      } else if (!(answer instanceof StopsMessage.Progress
          || answer instanceof StopsMessage.Tracked)) {
        throw new IllegalStateException("Session " + id + " got " + answer);
      }
    }

    private boolean isExpected(StopsMessage.Results results) {
      ConditionResult result = results.conditions().get(0).result();
      return results.state() == SessionState.FINISHED
          && onStop.get() == null
          && (hasSweeps()
              ? result.accepted() + result.rejected() == sent
              : result.equals(script.result()));
    }
  }
}
