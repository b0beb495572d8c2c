package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

@Timeout(90)
class RecordCommandTest {
  private static final String PROTOCOL =
      """
      name: two-levels
      kind: ffr
      epochMs: [0, 100]
      windowMs: [10, 90]
      f0Hz: 110
      harmonics: 2
      maxSweeps: 300
      conditions:
        - {name: loud, level: 60, positive: 1, negative: 2}
        - {name: soft, level: 10, positive: 3, negative: 4}
      """;
  private static final String SUBJECT =
      "simulate:response=1,noise=5,threshold=30,rate=2000,period=113,sweeps=60,seed=";
  private static final String[] RAW = {
    "--channels=Cz,T",
    "--sample-rate=1000",
    "--sample-format=int16",
    "--microvolts-per-step=0.01",
    "--trigger-channel=T"
  };

  private final MemoryServer server = new MemoryServer();

  @TempDir private Path folder;
  private Path spool;
  private BooleanSupplier interrupted = () -> false;
  private InputStream standardInput = InputStream.nullInputStream();

  private record Run(int status, String out, String err) {
    /** Without what tells one run from another. */
    List<JsonNode> results() {
      return out.lines()
          .<JsonNode>map(
              line ->
                  ((ObjectNode) JsonMapper.shared().readTree(line))
                      .without(List.of("session", "source")))
          .toList();
    }
  }

  @BeforeEach
  void setUp() throws IOException {
    spool = folder.resolve("the spool");
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL);
    connectAs("north", "localhost:1");
  }

  @Test
  void recordGivesTheResultsOfAnalyzeAndLeavesNoSpool() {
    Run run =
        record(
            SUBJECT + 1, "--age-days=3", "--ear=left", "--operator=night shift", "--device=amp 2");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.results()).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(run.results())
        .map(result -> result.get("verdict").asString())
        .containsExactly("PRESENT", "INCONCLUSIVE");
    assertThat(run.err()).contains("loud: PRESENT after", "noise", "hum", "trigger jitter");
    assertThat(spool).isEmptyDirectory();
    assertThat(server.sessions().get(0).start.details())
        .extracting(
            SessionDetails::ageGroup,
            SessionDetails::ear,
            SessionDetails::operator,
            SessionDetails::device,
            SessionDetails::simulated)
        .containsExactly(AgeGroup.NEONATE, SessionDetails.Ear.LEFT, "night shift", "amp 2", true);
  }

  @Test
  void aDecidedConditionIsSentNoFurtherWhileTheOtherGoesOn() {
    record(SUBJECT.replace("sweeps=60", "sweeps=280") + 1);

    List<Sweep> sweeps = server.sessions().get(0).sweeps;
    assertThat(sweeps).filteredOn(sweep -> sweep.condition() == 0).hasSizeLessThan(200);
    assertThat(sweeps).filteredOn(sweep -> sweep.condition() == 1).hasSize(280);
  }

  @Test
  void aFilePlaysNoFasterThanItsSpeed() {
    long began = System.nanoTime();
    Run run = run(arguments(SUBJECT + 1, "--speed=20"));

    double recorded =
        server.sessions().get(0).sweeps.stream()
            .mapToDouble(Sweep::onsetSeconds)
            .max()
            .orElseThrow();
    assertThat((System.nanoTime() - began) / 1e9).isGreaterThan(recorded / 20);
    assertThat(run.results()).isEqualTo(analyzed(SUBJECT + 1));
  }

  @Test
  void brokenConnectionsChangeNothing() {
    server.breaks = 0.02;

    Run run = record(SUBJECT + 1);

    assertThat(run.err()).contains("cannot be reached", "The server is back");
    assertThat(run.results()).isEqualTo(analyzed(SUBJECT + 1));
  }

  @Test
  void aServerThatLostConfirmedSweepsGetsThemAgain() {
    server.forgetsAt = 10;

    assertThat(record(SUBJECT + 1).results()).isEqualTo(analyzed(SUBJECT + 1));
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
    assertThat(flush().results()).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(spool).isEmptyDirectory();
  }

  @Test
  void theNextTestAlsoDeliversWhatWasWaiting() {
    withoutServer(() -> record(SUBJECT + 1, "--wait=0"));

    Run next = record(SUBJECT + 2);

    assertThat(next.results()).hasSize(2);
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

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.999})
  void aKilledRunIsResumed(double share) throws IOException {
    killedAt(share, SUBJECT + 1);

    Run resumed = record(SUBJECT + 1);

    assertThat(resumed.err()).contains("Resuming session");
    assertThat(resumed.results()).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(server.sessions()).hasSize(1);
  }

  @Test
  void aKilledRunThatIsFlushedIsInterrupted() throws IOException {
    killedAt(0.5, SUBJECT + 1);

    assertThat(flush().status()).isZero();
    assertThat(server.sessions())
        .singleElement()
        .matches(session -> session.state == SessionState.INTERRUPTED);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--new", "--ear=right", "--age-group=adult"})
  void anotherTestIsNotJoinedToAKilledOne(String option) throws IOException {
    killedAt(0.5, SUBJECT + 1);

    assertThat(record(SUBJECT + 1, option).err()).doesNotContain("Resuming");
  }

  @Test
  void aFileThatWasReplacedStartsANewSession() throws IOException {
    Path file = folder.resolve("subject.bdf");
    simulate(file, 1);
    killedAt(0.5, file.toString());
    simulate(file, 2);

    assertThat(record(file.toString()).results()).isEqualTo(analyzed(file.toString()));
    assertThat(server.sessions())
        .map(session -> session.state)
        .containsExactly(SessionState.FINISHED, SessionState.INTERRUPTED);
  }

  @Test
  void aLiveTestGoesOnWhereItWasKilled() throws IOException {
    standardInput = card(1, 40);
    killedAt(0.999, "-", RAW);
    standardInput = card(2, 30);

    assertThat(record("-", RAW).err()).contains("Resuming session");
    List<Sweep> sweeps = server.sessions().get(0).sweeps;
    assertThat(sweeps).hasSize(70);
    assertThat(sweeps.stream().map(Sweep::onsetSeconds).toList())
        .isSorted()
        .doesNotHaveDuplicates();
  }

  @Test
  void aStreamThatIsPlayedAgainCountsNoSweepTwice() throws IOException {
    standardInput = card(1, 40);
    killedAt(0.5, "-", RAW);
    standardInput = card(1, 40);

    assertThat(record("-", RAW).err()).contains("Resuming session");
    assertThat(server.sessions().get(0).sweeps).hasSize(40);
  }

  @Test
  void aLiveTestIsNotResumedAfterALongPause() throws IOException {
    standardInput = card(1, 40);
    Path killed = killedAt(0.5, "-", RAW);
    Files.setLastModifiedTime(killed, FileTime.from(Instant.now().minus(Duration.ofHours(1))));
    standardInput = card(2, 30);

    record("-", RAW);

    assertThat(server.sessions())
        .map(session -> session.state)
        .containsExactly(SessionState.FINISHED, SessionState.INTERRUPTED);
  }

  @Test
  void withoutTheServerAConditionEndsAtItsMaxSweeps() throws IOException {
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL.replace("300", "7"));
    server.down = true;

    assertThat(record(SUBJECT + 1, "--wait=0").err()).contains("14 sweeps are safe");
  }

  @Test
  void anInterruptedTestGivesWhatItHas() {
    interrupted = () -> server.arrived() >= 3;

    Run run = run(arguments(SUBJECT + 1));

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.results()).hasSize(2);
    assertThat(server.sessions().get(0).state).isEqualTo(SessionState.INTERRUPTED);
    assertThat(spool).isEmptyDirectory();
  }

  @Test
  void theSweepsBeforeAFaultOfTheSourceAreDelivered() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("The card was pulled.");
          }

          @Override
          public int read(byte[] into, int at, int length) throws IOException {
            return read();
          }
        };
    standardInput = new SequenceInputStream(card(1, 40), broken);

    Run run = record("-", RAW);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("The card was pulled.");
    assertThat(server.sessions().get(0).sweeps).hasSize(40);
    assertThat(server.sessions().get(0).state).isEqualTo(SessionState.INTERRUPTED);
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

  @ParameterizedTest
  @CsvSource({
    "missing.bdf,--quiet,does not exist",
    "simulate:seed=1,--speed=0,--speed must be",
    "simulate:seed=1,--speed=fast,--speed must be",
    "simulate:seed=1,--wait=-1,--wait must be",
    "simulate:seed=1,--operator=,The operator must be one line",
    "simulate:seed=1,--age-days=-1,The age must be",
    "simulate:seed=1,--stop-port=0,--stop-port must be"
  })
  void badInputMakesNoSession(String source, String option, String message) {
    Run run = run(arguments(source, option));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(server.sessions()).isEmpty();
  }

  /** Leaves a spool as a kill would: cut anywhere, and without an end. */
  private Path killedAt(double share, String source, String... options) throws IOException {
    withoutServer(
        () ->
            record(
                source,
                Stream.concat(Stream.of("--wait=0"), Stream.of(options)).toArray(String[]::new)));
    Path file = new SpoolFolder(spool).files().get(0);
    try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
      bytes.setLength((long) (bytes.length() * share));
    }
    return file;
  }

  private void withoutServer(Supplier<Run> command) {
    server.down = true;
    assertThat(command.get().err()).contains("sweeps are safe");
    server.down = false;
  }

  /** Noise and a trigger channel, as 16-bit pairs. */
  private static InputStream card(long seed, int stimuli) {
    Random random = new Random(seed);
    ByteBuffer bytes = ByteBuffer.allocate(4 * 130 * stimuli).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; bytes.hasRemaining(); k++) {
      bytes.putShort((short) (500 * random.nextGaussian()));
      bytes.putShort((short) (k % 130 / 10 == 1 ? 1 + k / 130 % 4 : 0));
    }
    return new ByteArrayInputStream(bytes.array());
  }

  private void simulate(Path file, int seed) {
    String settings = "--with=" + SUBJECT.substring("simulate:".length()) + seed;
    Run run =
        run(
            List.of(
                "simulate",
                file.toString(),
                settings,
                "--overwrite",
                "--protocol=" + folder.resolve("p.yaml")));
    assertThat(run.status()).as(run.err()).isZero();
  }

  private void connectAs(String site, String address) throws IOException {
    Files.writeString(
        folder.resolve("c"),
        new Connection(site, new BrokerAccess(address, site, "secret", false, null)).text());
  }

  private List<JsonNode> analyzed(String source) {
    Run run = run(List.of("analyze", source, "--json", "--protocol=" + folder.resolve("p.yaml")));
    assertThat(run.status()).as(run.err()).isZero();
    return run.results();
  }

  private Run record(String source, String... options) {
    List<String> arguments = arguments(source, options);
    arguments.add("--speed=max");
    return run(arguments);
  }

  private List<String> arguments(String source, String... options) {
    List<String> arguments = toServer("record", options);
    arguments.addAll(List.of(source, "--subject=s-1", "--protocol=" + folder.resolve("p.yaml")));
    return arguments;
  }

  private Run flush(String... options) {
    return run(toServer("flush", options));
  }

  private List<String> toServer(String command, String... options) {
    List<String> arguments =
        new ArrayList<>(
            List.of(command, "--json", "--connection=" + folder.resolve("c"), "--spool=" + spool));
    arguments.addAll(List.of(options));
    return arguments;
  }

  private Run run(List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.commands(new Surroundings(interrupted, standardInput, connection -> server), List.of())
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(arguments.toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }
}
