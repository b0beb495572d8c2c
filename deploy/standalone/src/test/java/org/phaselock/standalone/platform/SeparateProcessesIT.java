package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.harness.Child;
import org.phaselock.standalone.harness.Cluster;
import org.phaselock.standalone.harness.FixedCount;
import org.phaselock.standalone.harness.KilledAgent;
import org.phaselock.standalone.harness.Patience;

/** The services' own jars against a broker and a database, with one of them killed at a time. */
class SeparateProcessesIT {
  private static Cluster cluster;
  private static Connection site;

  @BeforeAll
  static void start() throws IOException {
    cluster = new Cluster(1);
    site = cluster.results.api().createSite("north");
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  private static void survive(FixedCount.Fault fault) throws Exception {
    FixedCount.recordThrough(fault, 2, cluster.results.api(), site);
  }

  @Test
  void detectionIsKilled() throws Exception {
    survive(cluster.detection.process()::crash);

    assertThat(cluster.detection.metric("phaselock_rebuilds_seconds_count")).isPositive();
    assertThat(cluster.detection.metric("phaselock_sessions_open")).isZero();
    assertThat(cluster.modeling.metric("phaselock_checkpoints_seconds_count")).isPositive();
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
