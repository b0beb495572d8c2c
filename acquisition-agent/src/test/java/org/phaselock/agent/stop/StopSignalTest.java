package org.phaselock.agent.stop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.contracts.Sessions;

@Timeout(120)
class StopSignalTest {
  private static final String AWKWARD = "40 dB; \"$(x)\" & %PATH%";
  private static final Condition CONDITION =
      Sessions.start(10, AWKWARD).plan().conditions().get(0).condition();

  private final List<String> notices = new CopyOnWriteArrayList<>();

  /** Stands for the stimulus computer's program. */
  public static final class Stimulator {
    private Stimulator() {}

    public static void main(String[] arguments) throws IOException {
      String line =
          Stream.of("STOP", "SESSION", "CONDITION", "VERDICT")
              .map(name -> System.getenv("PHASELOCK_" + name))
              .collect(Collectors.joining("|"));
      Files.write(
          Path.of(arguments[0]),
          List.of(line),
          StandardOpenOption.CREATE,
          StandardOpenOption.APPEND);
    }
  }

  @Test
  void theCommandRunsOnceForEachStopAndGetsNamesAsText(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("the stops.txt");
    Path classes =
        Path.of(Stimulator.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    String command =
        "%s -cp \"%s\" %s '%s'".formatted(java(), classes, Stimulator.class.getName(), log);

    try (StopSignal signal = new StopSignal(command, null, notices::add)) {
      signal.stopCondition("s1", CONDITION, Verdict.PRESENT);
      signal.stopCondition("s1", CONDITION, Verdict.PRESENT);
      signal.stopSession("s1");
      signal.stopSession("s1");
    }

    assertThat(Files.readAllLines(log))
        .containsExactly("condition|s1|" + AWKWARD + "|PRESENT", "session|s1|null|null");
    assertThat(notices).isEmpty();
  }

  @Test
  void aCommandThatFailsTellsTheOperator() throws IOException {
    try (StopSignal signal =
        new StopSignal(java() + " -XX:+DisplayVMOutputToStdout -Xmx1k", null, notices::add)) {
      signal.stopSession("s1");
    }

    assertThat(notices).singleElement().asString().contains("failed with status 1", "by hand");
  }

  @Test
  void aListenerGetsEveryLineEvenIfItComesLate() throws IOException {
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      port = free.getLocalPort();
    }
    try (StopSignal signal = new StopSignal(null, port, notices::add)) {
      signal.stopCondition("s1", CONDITION, null);
      try (Socket listener = new Socket(InetAddress.getLoopbackAddress(), port)) {
        var lines =
            new BufferedReader(
                new InputStreamReader(listener.getInputStream(), StandardCharsets.UTF_8));

        assertThat(lines.readLine())
            .isEqualTo(
                "{\"stop\":\"condition\",\"session\":\"s1\",\"condition\":\"40 dB; \\\"$(x)\\\" & %PATH%\",\"positive\":\"1\",\"negative\":\"2\"}");
        signal.stopSession("s1");
        assertThat(lines.readLine()).isEqualTo("{\"stop\":\"session\",\"session\":\"s1\"}");
      }
    }
  }

  @Test
  void aPortInUseIsRefusedBeforeTheTest() throws IOException {
    try (ServerSocket holder = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      assertThatThrownBy(() -> new StopSignal(null, holder.getLocalPort(), notices::add))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("another --stop-port");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "no-such-stimulator,no program no-such-stimulator",
    "a \"b,never closed",
    "' ',is empty"
  })
  void aWrongCommandIsRefusedBeforeTheTest(String command, String message) {
    assertThatThrownBy(() -> new StopSignal(command, null, notices::add))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void windowsPathsKeepTheirBackslashes() {
    assertThat(StopCommand.split("\"C:\\Program Files\\stim.exe\"  --log=\"D:\\a b\\\" ''"))
        .containsExactly("C:\\Program Files\\stim.exe", "--log=D:\\a b\\", "");
  }

  private static String java() {
    return '"' + Path.of(System.getProperty("java.home"), "bin", "java").toString() + '"';
  }
}
