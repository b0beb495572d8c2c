package org.phaselock.benchmarks.load;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.config.ConfigResource;
import org.phaselock.analysis.Text;
import org.phaselock.benchmarks.report.Samples;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.benchmarks.server.Server;
import org.phaselock.benchmarks.server.Usage;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;

/**
 * Sweeps analysed and stored each second, against the same messages from a bare producer to a bare
 * consumer. Both use one broker, one kind of producer and equal topics, and they take turns.
 */
public final class Capacity {
  private static final String BARE_TOPIC = "bare";
  private static final int SESSIONS = 50;
  private static final int SWEEPS = 2000;
  private static final int WARM_UP_ROUNDS = 1;
  private static final int ROUNDS = 3;
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private Capacity() {}

  public static void run(Workbench bench)
      throws IOException, InterruptedException, ExecutionException, SQLException {
    Script script = Script.simulate(Script.protocol("count", SWEEPS), 0, 1);
    double sweeps = (double) SESSIONS * script.sweeps().size();
    Samples ratios = new Samples();
    try (Server server = new Server(bench);
        Agents agents = new Agents(server.localSite(), Clients.Pace.BULK)) {
      createBareTopic(server);
      long bytes = server.databaseBytes();
      for (int round = 1 - WARM_UP_ROUNDS; round <= ROUNDS; round++) {
        double bare = sweeps / bareSeconds(server.broker(), script);
        Usage usage = server.usage();
        long start = System.nanoTime();
        agents.finish(agents.start(script, SESSIONS));
        double stored = sweeps / ((System.nanoTime() - start) / 1e9);
        bench.print(
            round > 0 ? "round " + round : "warm-up",
            "%,.0f sweeps a second, bare %,.0f: %.1f%%",
            stored,
            bare,
            100 * stored / bare);
        if (round > 0) {
          ratios.add(stored / bare);
          bench.print("  busy cores", "%s", usage.cores());
        }
      }
      bench.print("median", "%.1f%% of the bare broker", 100 * ratios.median());
      bench.print(
          Text.format("a session of %,d sweeps", script.sweeps().size()),
          "%,d bytes in the database",
          (server.databaseBytes() - bytes) / (SESSIONS * (WARM_UP_ROUNDS + ROUNDS)));
    }
  }

  /** With the partitions and the settings of a site's sweeps topic. */
  private static void createBareTopic(Server server)
      throws IOException, InterruptedException, ExecutionException {
    String model = Topic.SWEEPS.of(server.localSite().site());
    var resource = new ConfigResource(ConfigResource.Type.TOPIC, model);
    try (Admin admin = Admin.create(server.broker().clientSettings())) {
      int partitions =
          requireNonNull(admin.describeTopics(List.of(model)).allTopicNames().get().get(model))
              .partitions()
              .size();
      Map<String, String> settings = new HashMap<>();
      requireNonNull(admin.describeConfigs(List.of(resource)).all().get().get(resource))
          .entries()
          .stream()
          .filter(entry -> !entry.isDefault())
          .forEach(entry -> settings.put(entry.name(), entry.value()));
      admin
          .createTopics(List.of(new NewTopic(BARE_TOPIC, partitions, (short) 1).configs(settings)))
          .all()
          .get();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The consumer counts what arrives.
  private static double bareSeconds(BrokerAccess broker, Script script) throws IOException {
    List<String> keys = IntStream.range(0, SESSIONS).mapToObj(Integer::toString).toList();
    try (KafkaProducer<String, byte[]> producer = Clients.producer(broker, Clients.Pace.BULK);
        KafkaConsumer<String, byte[]> consumer = Clients.consumer(broker, BARE_TOPIC)) {
      producer.send(new ProducerRecord<>(BARE_TOPIC, "", new byte[0]));
      receive(consumer, 1);
      long start = System.nanoTime();
      CompletableFuture<Void> sending =
          CompletableFuture.runAsync(
              () ->
                  script
                      .sweeps()
                      .forEach(
                          sweep ->
                              keys.forEach(
                                  key ->
                                      producer.send(
                                          new ProducerRecord<>(BARE_TOPIC, key, sweep)))));
      receive(consumer, SESSIONS * script.sweeps().size());
      sending.join();
      return (System.nanoTime() - start) / 1e9;
    }
  }

  private static void receive(KafkaConsumer<String, byte[]> consumer, int messages)
      throws IOException {
    long since = System.nanoTime();
    for (int left = messages; left > 0; left -= consumer.poll(Duration.ofSeconds(1)).count()) {
      if (System.nanoTime() - since > PATIENCE.toNanos()) {
        throw new IOException(left + " bare messages did not arrive in time.");
      }
    }
  }
}
