package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.phaselock.contracts.Connection;
import tools.jackson.databind.JsonNode;

/** A simulated recording that tracks pitch, and is long enough to be disturbed in its middle. */
public final class FixedCount {
  public static final String SOURCE = "simulate:response=0.5,rate=2000,seed=9";
  public static final Path PROTOCOL =
      Scratch.write(
          "fixed-count.yaml",
          """
          name: fixed-count
          kind: ffr
          bandHz: [70, 900]
          epochMs: [0, 150]
          windowMs: [10, 140]
          rejectMicrovolts: 25
          f0Hz: [[0, 120], [130, 150]]
          durationMs: 130
          periodMs: 171
          maxSweeps: 520
          stopOn: count
          conditions:
            - {name: quiet, positive: 1, negative: 2}
            - {name: noise, positive: 3, negative: 4}
          """);

  private static List<JsonNode> expected;

  private FixedCount() {}

  /** Something that goes wrong on a server. */
  public interface Fault {
    void strike() throws Exception;
  }

  public static synchronized List<JsonNode> expected() {
    if (expected == null) {
      expected = List.copyOf(Results.analysed(SOURCE, PROTOCOL));
    }
    return expected;
  }

  /**
   * Records once for each agent. The fault strikes when the server has a part of each session. Each
   * must then end as if nothing had happened.
   *
   * @return the sessions' ids
   */
  public static List<String> recordThrough(Fault fault, int agents, Api api, Connection site)
      throws Exception {
    String subject = "disturbed-" + UUID.randomUUID();
    ExecutorService rooms = Executors.newCachedThreadPool();
    try {
      List<Future<Run>> runs =
          Stream.generate(
                  () -> Server.recordArguments(site, SOURCE, PROTOCOL, subject, "--speed", 12))
              .limit(agents)
              .map(arguments -> rooms.submit(() -> Run.of(arguments)))
              .toList();
      JsonNode sessions =
          api.await("/sessions?subject=" + subject, page -> page.get("items").size() == agents)
              .get("items");
      for (JsonNode session : sessions) {
        JsonNode begun =
            api.await(
                "/sessions/" + session.get("id").asString(),
                json -> json.at("/conditions/0/accepted").asInt(0) > 60);
        assertThat(begun.get("state").asString())
            .as("the fault comes in mid-recording")
            .isEqualTo("RECORDING");
      }

      fault.strike();

      List<String> ids = new ArrayList<>();
      for (Future<Run> recording : runs) {
        Run run = recording.get();
        assertThat(Results.of(run.lines())).isEqualTo(expected());
        assertThat(Results.stored(api, run.session())).isEqualTo(expected());
        Results.assertReplays(api, run.session());
        ids.add(run.session());
      }
      Results.assertAuditIntact(api);
      return ids;
    } finally {
      rooms.shutdownNow();
    }
  }
}
