package org.phaselock.standalone.agent;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.phaselock.contracts.SessionState;
import org.phaselock.standalone.Phaselock;
import org.phaselock.standalone.harness.Child;
import org.phaselock.standalone.harness.Json;
import org.phaselock.standalone.harness.KilledAgent;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Server;
import org.phaselock.standalone.harness.TestPlatform;
import tools.jackson.databind.JsonNode;

/** The agent's process meets an untimely end, in front of the real platform. */
class AgentFaultsIT {
  private final Server server = TestPlatform.shared();
  private final KilledAgent agent = new KilledAgent(server.connection(), 1);

  @Test
  void killsAtRandomPointsChangeNoResult() throws IOException {
    int taken = 0;
    for (int kill = 0; kill < 3; kill++) {
      agent.playInto(kill, 3).kill();
      assertThat(agent.taken()).isGreaterThan(taken);
      taken = agent.taken();
    }

    agent.finishUnharmed(server.api());
  }

  @Test
  void flushDeliversEachSweepThatAKilledAgentTook() throws IOException {
    Child running = agent.playInto(0, 3);
    assertThat(flush().expect(0).out()).as("a running test is left alone").isEmpty();
    running.kill();
    int taken = agent.taken();

    assertThat(sweepsOfInterrupted(flush().expect(0))).isEqualTo(taken);
    assertThat(agent.spoolFolder()).isEmptyDirectory();
  }

  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java cannot send a signal there")
  void sigtermEndsTheSessionAsInterrupted() {
    Run run = agent.playInto(0, 3).stop().expect(1);

    assertThat(sweepsOfInterrupted(run)).isPositive();
    assertThat(run.err()).contains("is on the server as INTERRUPTED").doesNotContain("Exception");
    assertThat(agent.spoolFolder()).isEmptyDirectory();
  }

  /** A limit on the size of files makes the system refuse a write, as a full disk does. */
  @Test
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "It has no ulimit")
  void aFullDiskStopsTheTestAndWhatWasTakenIsDelivered() {
    ProcessBuilder java =
        Child.java(
            "-cp",
            System.getProperty("java.class.path"),
            Phaselock.class.getName(),
            agent.command(30));
    Stream<String> limit = Stream.of("sh", "-c", "ulimit -f 400 && exec \"$@\"", "sh");
    java.command(Stream.concat(limit, java.command().stream()).toList());

    Run run = new Child(java).awaitEnd().expect(1);

    assertThat(run.err()).contains("full or failing", "--spool").doesNotContain("Exception");
    assertThat(sweepsOfInterrupted(run)).isPositive();
  }

  private Run flush() {
    Path connection = server.folder().localConnection();
    return Run.of("flush", "--json", "--connection", connection, "--spool", agent.spoolFolder());
  }

  private int sweepsOfInterrupted(Run run) {
    String session =
        Json.parse(run.out().lines().findFirst().orElseThrow(() -> new AssertionError(run.err())))
            .get("session")
            .asString();
    JsonNode stored = server.api().awaitState(session, SessionState.INTERRUPTED);
    return stored
        .get("conditions")
        .valueStream()
        .mapToInt(c -> c.get("accepted").asInt() + c.get("rejected").asInt())
        .sum();
  }
}
