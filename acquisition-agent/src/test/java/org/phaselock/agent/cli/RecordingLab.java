package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** A protocol, a spool folder and a server in memory, for tests of record and flush. */
@Timeout(90)
abstract class RecordingLab {
  static final String PROTOCOL =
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
  static final String SUBJECT =
      "simulate:response=1,noise=5,threshold=30,rate=2000,period=113,sweeps=60,seed=";
  static final String[] RAW = {
    "--channels=Cz,T",
    "--sample-rate=1000",
    "--sample-format=int16",
    "--microvolts-per-step=0.01",
    "--trigger-channel=T"
  };

  final MemoryServer server = new MemoryServer();

  @TempDir Path folder;
  Path spool;
  BooleanSupplier interrupted = () -> false;
  InputStream standardInput = InputStream.nullInputStream();

  /** Without what tells one run from another. */
  static List<JsonNode> results(Run run) {
    return run.out()
        .lines()
        .<JsonNode>map(
            line ->
                ((ObjectNode) JsonMapper.shared().readTree(line))
                    .without(List.of("session", "source")))
        .toList();
  }

  @BeforeEach
  void setUp() throws IOException {
    spool = folder.resolve("the spool");
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL);
    connectAs("north", "localhost:1");
  }

  void withoutServer(Supplier<Run> command) {
    server.down = true;
    assertThat(command.get().err()).contains("sweeps are safe");
    server.down = false;
  }

  /** Noise and a trigger channel, as 16-bit pairs. */
  static InputStream card(long seed, int stimuli) {
    Random random = new Random(seed);
    ByteBuffer bytes = ByteBuffer.allocate(4 * 130 * stimuli).order(ByteOrder.LITTLE_ENDIAN);
    for (int k = 0; bytes.hasRemaining(); k++) {
      bytes.putShort((short) (500 * random.nextGaussian()));
      bytes.putShort((short) (k % 130 / 10 == 1 ? 1 + k / 130 % 4 : 0));
    }
    return new ByteArrayInputStream(bytes.array());
  }

  void connectAs(String site, String address) throws IOException {
    Files.writeString(
        folder.resolve("c"),
        new Connection(site, new BrokerAccess(address, site, "secret", false, null)).text());
  }

  List<JsonNode> analyzed(String source) {
    Run run = run(List.of("analyze", source, "--json", "--protocol=" + folder.resolve("p.yaml")));
    assertThat(run.status()).as(run.err()).isZero();
    return results(run);
  }

  Run record(String source, String... options) {
    List<String> arguments = arguments(source, options);
    arguments.add("--speed=max");
    return run(arguments);
  }

  List<String> arguments(String source, String... options) {
    List<String> arguments = toServer("record", options);
    arguments.addAll(List.of(source, "--subject=s-1", "--protocol=" + folder.resolve("p.yaml")));
    return arguments;
  }

  Run flush(String... options) {
    return run(toServer("flush", options));
  }

  List<String> toServer(String command, String... options) {
    List<String> arguments =
        new ArrayList<>(
            List.of(command, "--json", "--connection=" + folder.resolve("c"), "--spool=" + spool));
    arguments.addAll(List.of(options));
    return arguments;
  }

  Run run(List<String> arguments) {
    return Run.on(
        Main.commands(
            new Surroundings(interrupted, standardInput, connection -> server), List.of()),
        arguments.toArray());
  }
}
