package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.phaselock.contracts.SessionState;

class ServerFaultsTest extends RecordingLab {
  @Test
  void brokenConnectionsChangeNothing() {
    server.breaks = 0.02;

    Run run = record(SUBJECT + 1);

    assertThat(run.err()).contains("cannot be reached", "The server is back");
    assertThat(results(run)).isEqualTo(analyzed(SUBJECT + 1));
  }

  @Test
  void aServerThatLostConfirmedSweepsGetsThemAgain() {
    server.forgetsAt = 10;

    assertThat(results(record(SUBJECT + 1))).isEqualTo(analyzed(SUBJECT + 1));
  }

  @Test
  void withoutTheServerTheSessionWaitsForFlush() {
    server.down = true;
    Run run = record(SUBJECT + 1, "--wait=0");

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err())
        .contains(
            "120 sweeps are safe", "phaselock flush --connection", "--spool \"" + spool + "\"");
    assertThat(flush("--wait=0").status()).isEqualTo(1);

    server.down = false;
    assertThat(results(flush())).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(spool).isEmptyDirectory();
  }

  @Test
  void theNextTestAlsoDeliversWhatWasWaiting() {
    withoutServer(() -> record(SUBJECT + 1, "--wait=0"));

    Run next = record(SUBJECT + 2);

    assertThat(results(next)).hasSize(2);
    assertThat(next.err()).contains("Also delivered");
    assertThat(server.sessions())
        .hasSize(2)
        .allMatch(session -> session.state == SessionState.FINISHED);
  }

  @Test
  void aSpoolGoesOnlyToItsOwnSiteAndServer() throws IOException {
    withoutServer(() -> record(SUBJECT + 1, "--wait=0"));

    connectAs("south", "localhost:1");
    assertThat(flush("--any-server").err()).contains("is for site north");
    connectAs("north", "localhost:2");
    assertThat(flush().status()).isEqualTo(1);
    assertThat(server.sessions()).isEmpty();
    assertThat(flush("--any-server").status()).isZero();
    assertThat(server.sessions()).hasSize(1);
  }

  @Test
  void withoutTheServerAConditionEndsAtItsMaxSweeps() throws IOException {
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL.replace("300", "7"));
    server.down = true;

    assertThat(record(SUBJECT + 1, "--wait=0").err()).contains("14 sweeps are safe");
  }

  @Test
  void aRefusedCredentialEndsAFileAtOnceButKeepsALiveRecording() {
    server.lockedOut = true;
    Run ofFile = run(arguments(SUBJECT + 1));

    assertThat(ofFile.status()).isEqualTo(2);
    assertThat(ofFile.err()).contains("refuses the credential");
    assertThat(spool).isEmptyDirectory();

    standardInput = card(1, 40);
    assertThat(record("-", RAW).err()).contains("refuses the credential", "40 sweeps are safe");
  }

  @Test
  void aRefusedSessionStaysInTheSpool() {
    server.refusing = true;

    Run run = run(arguments(SUBJECT + 1));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("refuses this session. It is too large.");
    assertThat(spool).isNotEmptyDirectory();
  }
}
