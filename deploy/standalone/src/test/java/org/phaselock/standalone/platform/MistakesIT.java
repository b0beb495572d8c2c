package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.harness.Child;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.Server;
import org.phaselock.standalone.harness.TestPlatform;
import org.phaselock.standalone.host.Ports;

/** A first user's mistakes: each gets one message that says what to do, and no stack trace. */
class MistakesIT {
  private final TestPlatform platform = TestPlatform.shared();

  private static Path recording() {
    return SharedFiles.get("recordings/mouse-abr.bdf");
  }

  private static Path protocol(String line, int trigger) {
    return Scratch.write(
        "protocol.yaml",
        "name: p\nkind: abr\nepochMs: [0, 8]\nwindowMs: [1, 7]\nmaxSweeps: 50\n%s\nconditions: [{name: a, positive: %d}]\n"
            .formatted(line, trigger));
  }

  private static void assertRefused(Run run, String... words) {
    assertThat(run.expect(2).err()).contains(words).doesNotContain("Exception", "\tat ");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void aMissingFile() {
    assertRefused(platform.record("nowhere.bdf", "click-abr", "s"), "nowhere.bdf", "Check");
  }

  @Test
  void aFileThatIsNoRecording() {
    assertRefused(
        platform.record(
            Scratch.write("letter.bdf", "Dear doctor,\n".repeat(100)), "click-abr", "s"),
        "letter.bdf");
  }

  @Test
  void aMisspeltProtocolKey() {
    assertRefused(
        platform.record(recording(), protocol("rejectMicrovolt: 30", 1), "s"), "rejectMicrovolts");
  }

  @Test
  void anUnknownChannel() {
    assertRefused(platform.record(recording(), protocol("channel: Oz9", 1), "s"), "Oz9");
  }

  @Test
  void triggerCodesThatNeverOccur() {
    assertRefused(platform.record(recording(), protocol("", 211), "s"), "211");
  }

  @Test
  void aPortInUse() {
    Run run =
        Child.phaselock(
                "serve", "--data-dir", Scratch.file("server"), "--port", platform.url().getPort())
            .awaitEnd();

    assertRefused(run, "Port " + platform.url().getPort(), "--port");
    assertThat(run.err().lines()).hasSize(1);
  }

  @Test
  void aFolderInUse() {
    assertRefused(
        Child.phaselock("serve", "--data-dir", platform.folder().root(), "--port", 0).awaitEnd(),
        "Another server",
        "--data-dir");
  }

  @Test
  void aFolderThatTheBrokerWouldTakeForTwo() {
    assertRefused(Run.of("serve", "--data-dir", Scratch.file("a,b")), "comma", "--data-dir");
  }

  @Test
  void aServerThatIsDown() {
    String nobodyListens = Ports.LOOPBACK + ":" + Ports.any();
    Connection down =
        new Connection("local", new BrokerAccess(nobodyListens, "user", "password", false, null));

    Run run =
        Run.of(Server.recordArguments(down, "simulate:sweeps=20", "da-170", "s", "--wait", 1));

    assertThat(run.expect(1).err())
        .contains(nobodyListens, "phaselock flush")
        .doesNotContain("Exception");
  }
}
