package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Cluster;
import org.phaselock.standalone.harness.FixedCount;
import org.phaselock.standalone.harness.Patience;
import org.phaselock.standalone.harness.RawAgent;
import org.phaselock.standalone.harness.Results;

/** Three brokers and two detection instances, of which one dies and stays dead. */
@Tag("long")
class RedundancyIT {
  private static final String OPEN = "phaselock_sessions_open";

  private static Cluster cluster;
  private static Connection site;

  @BeforeAll
  static void start() throws IOException {
    cluster = new Cluster(3);
    site = cluster.results.api().createSite("north");
  }

  @AfterAll
  static void stop() throws IOException {
    cluster.close();
  }

  @Test
  void twoDetectionInstancesShareTheSessionsAndOneTakesOver() throws Exception {
    Cluster.Service second = cluster.start("detection-service");
    second.process().awaitReady();
    Api api = cluster.results.api();
    SweepsMessage.Start start = Sessions.start(1000, "glide");
    List<String> sessions = IntStream.range(0, 16).mapToObj(n -> "shared-" + n).toList();
    try (RawAgent agent = new RawAgent(site)) {
      for (String session : sessions) {
        agent.send(session, start);
        agent.sendSweeps(session, 0, 1, 30, 0);
      }
      Patience.waiting()
          .until(
              () -> {
                sessions.forEach(
                    session -> agent.send(session, new SweepsMessage.Heartbeat(List.of(30))));
                double own = second.metric(OPEN);
                return own > 0
                    && own < sessions.size()
                    && own + cluster.detection.metric(OPEN) == sessions.size();
              });

      FixedCount.recordThrough(second.process()::kill, 3, api, site);

      for (String session : sessions) {
        agent.sendSweeps(session, 0, 31, 60, 0);
        agent.send(session, new SweepsMessage.End(List.of(60), false));
      }
    }
    for (String session : sessions) {
      assertThat(Results.stored(api, session).get(0).get("stoppedAtSweep").asInt()).isEqualTo(60);
      Results.assertReplays(api, session);
    }
  }

  @Test
  void threeBrokersSurviveTheLossOfEachInTurn() throws Exception {
    for (int id = 0; id < 3; id++) {
      FixedCount.recordThrough(cluster.broker(id)::kill, 2, cluster.results.api(), site);
      cluster.broker(id).crash();
    }
  }
}
