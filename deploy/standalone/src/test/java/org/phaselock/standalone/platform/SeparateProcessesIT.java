package org.phaselock.standalone.platform;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Topic;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Child;
import org.phaselock.standalone.harness.Cluster;
import org.phaselock.standalone.harness.Compose;
import org.phaselock.standalone.harness.FixedCount;
import org.phaselock.standalone.harness.KilledAgent;
import org.phaselock.standalone.harness.Patience;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.Server;
import tools.jackson.databind.JsonNode;

/**
 * The services' own jars with the settings of {@code docker-compose.yml}: at work, watched by its
 * monitoring, and with one part killed at a time.
 */
class SeparateProcessesIT {
  private static final Path METRICS_TOKEN = Scratch.file("metrics.token");

  private static Cluster cluster;
  private static Connection site;
  private static Run recorded;

  @BeforeAll
  static void start() throws IOException {
    cluster = new Cluster(1);
    site = cluster.results.api().createSite("north");
    recorded =
        Run.of(Server.recordArguments(site, FixedCount.SOURCE, FixedCount.PROTOCOL, "composed"));
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static void survive(FixedCount.Fault fault) throws Exception {
    FixedCount.recordThrough(fault, 2, cluster.results.api(), site);
  }

  @Test
  void aSessionIsRecordedWithTheResultsOfAnalyze() {
    assertThat(Results.stored(cluster.results.api(), recorded.session()))
        .isEqualTo(FixedCount.expected());
  }

  @Test
  void eachMetricOfTheDashboardAndTheAlertsExists() throws IOException {
    Map<String, Api> targets =
        Map.of(
            cluster.compose.address("results-api"), cluster.results.api().as(metricsToken()),
            cluster.compose.address("detection-service"), cluster.detection.api().as(null),
            cluster.compose.address("modeling-service"), cluster.modeling.api().as(null));
    List<String> series = new ArrayList<>();
    for (JsonNode job : Compose.yaml("deploy/prometheus/prometheus.yml").get("scrape_configs")) {
      Api target = targets.get(job.at("/static_configs/0/targets/0").asString());
      assertThat(target).as(job::toString).isNotNull();
      String path = "/" + job.get("metrics_path").asString();
      series.addAll(target.get(path).expect(200).text().lines().toList());
    }

    for (String file : List.of("deploy/prometheus/alerts.yml", "deploy/grafana/dashboard.json")) {
      assertThat(Compose.yaml(file).findValuesAsString("expr"))
          .isNotEmpty()
          .allSatisfy(query -> assertThat(Queries.unknownNames(query, series)).as(query).isEmpty());
    }
    assertThat(
            Queries.unknownNames(
                "sum by (ear) (rate(phaselock_verdicts_total[5m])) / phaselock_ears", series))
        .containsExactlyInAnyOrder("ear", "phaselock_ears");
  }

  @Test
  void prometheusKeepsItsTokenAndSeesNoSession() throws IOException {
    String token = metricsToken();

    assertThat(metricsToken()).isEqualTo(token);
    cluster.results.api().as(token).get("/sessions/" + recorded.session()).expect(404);
  }

  private static String metricsToken() throws IOException {
    ProcessBuilder script = cluster.compose.script("metrics-token");
    script.environment().put("TOKEN_FILE", METRICS_TOKEN.toString());
    new Child(script).awaitEnd().expect(0);
    return Files.readString(METRICS_TOKEN).strip();
  }

  @Test
  void detectionIsKilled() throws Exception {
    try (Admin broker = Admin.create(cluster.brokerAccess().clientSettings())) {
      long earlier = sweepsTopicLength(broker);
      survive(
          () -> {
            // A session whose start is not yet committed is begun anew, and needs no rebuild.
            Patience.waiting().until(() -> committedByDetection(broker) > earlier);
            cluster.detection.process().crash();
          });
    }

    assertThat(cluster.detection.metric("phaselock_rebuilds_seconds_count")).isPositive();
    assertThat(cluster.detection.metric("phaselock_sessions_open")).isZero();
    assertThat(cluster.modeling.metric("phaselock_checkpoints_seconds_count")).isPositive();
  }

  private static long sweepsTopicLength(Admin broker) throws Exception {
    String topic = Topic.SWEEPS.of(site.site());
    Map<TopicPartition, OffsetSpec> ends =
        broker.describeTopics(List.of(topic)).allTopicNames().get().get(topic).partitions().stream()
            .collect(
                toMap(
                    each -> new TopicPartition(topic, each.partition()),
                    each -> OffsetSpec.latest()));
    return broker.listOffsets(ends).all().get().values().stream()
        .mapToLong(ListOffsetsResultInfo::offset)
        .sum();
  }

  private static long committedByDetection(Admin broker) throws Exception {
    return broker
        .listConsumerGroupOffsets("phaselock-detection")
        .partitionsToOffsetAndMetadata()
        .get()
        .entrySet()
        .stream()
        .filter(each -> each.getKey().topic().equals(Topic.SWEEPS.of(site.site())))
        .mapToLong(each -> each.getValue().offset())
        .sum();
  }

  @Test
  @Tag("long")
  void modelingIsKilled() throws Exception {
    survive(cluster.modeling.process()::crash);
  }

  @Test
  @Tag("long")
  void resultsApiIsKilled() throws Exception {
    survive(cluster.results.process()::crash);
  }

  @Test
  @Tag("long")
  void postgresIsKilled() throws Exception {
    survive(cluster::crashDatabase);
  }

  @Test
  @Tag("long")
  void theBrokerIsKilledAndHealthSaysSo() throws Exception {
    survive(
        () -> {
          cluster.broker(0).kill();
          Patience.waiting()
              .until(() -> cluster.detection.api().get("//actuator/health").status() == 503);
          cluster.broker(0).crash();
        });
  }

  @Test
  @Tag("long")
  void theAgentAndTheBrokerAreKilledAtRandomPoints() {
    KilledAgent agent = new KilledAgent(site, 2);
    Child first = agent.playInto(0, 3);
    cluster.broker(0).kill();
    first.kill();
    agent.playInto(1, 3).awaitOutput("cannot be reached").kill();
    cluster.broker(0).crash();
    Child third = agent.playInto(2, 3);
    cluster.broker(0).kill();
    third.kill();
    cluster.broker(0).crash();

    agent.finishUnharmed(cluster.results.api());
  }
}
