package org.phaselock.standalone.dashboard;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.simulation.SimulatedRecording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionState;
import org.phaselock.standalone.harness.Child;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.TestPlatform;
import tools.jackson.databind.JsonNode;

/** An export holds the very sweeps that the agent cut, for the agent and for MNE. */
class BidsRoundTripIT {
  /** A sampling interval that is no round number of microseconds, and some rejected sweeps. */
  private static final String SOURCE = "simulate:response=1,sweeps=80,rate=4410,bursts=30";

  private static final String PROTOCOL =
      """
      name: round-trip
      kind: ffr
      bandHz: [70, 1500]
      epochMs: [-20, 100]
      windowMs: [10, 90]
      f0Hz: [[0, 120], [80, 140]]
      rejectMicrovolts: 40
      stopOn: count
      maxSweeps: 100
      conditions:
        - {name: quiet, positive: 1, negative: 2}
      """;
  private static final String RUN = "sub-bids1_task-roundtrip_run-01";

  private static List<Sweep> accepted;
  private static JsonNode recorded;
  private static Path header;
  private static Path runProtocol;

  @BeforeAll
  static void recordAndExport() throws IOException {
    TestPlatform platform = TestPlatform.shared();
    Path file = Scratch.write("round-trip.yaml", PROTOCOL);
    Protocol protocol = Protocols.load(file.toString());
    accepted = acceptedSweeps(SimulatedRecording.open(SOURCE, protocol), protocol);
    String session = platform.record(SOURCE, file, "bids-1").session();
    recorded = platform.api().awaitState(session, SessionState.FINISHED).at("/conditions/0");
    assertThat(recorded.get("rejected").asInt()).isPositive();
    Path folder =
        unzip(platform.api().get("/sessions/" + session + "/bids.zip").expect(200).bytes());
    header = folder.resolve("sub-bids1/eeg/" + RUN + "_eeg.vhdr");
    runProtocol = folder.resolve("code/" + RUN + ".yaml");
  }

  private static List<Sweep> acceptedSweeps(Source source, Protocol protocol) throws IOException {
    List<Sweep> all = new ArrayList<>();
    try (SweepStream stream = SweepStream.open(source, protocol)) {
      for (List<Sweep> sweeps = stream.next(); sweeps != null; sweeps = stream.next()) {
        all.addAll(sweeps);
      }
    }
    return all.stream().filter(Sweep::accepted).toList();
  }

  private static Path unzip(byte[] bytes) throws IOException {
    Path folder = Scratch.file("bids");
    try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        Path file = folder.resolve(entry.getName());
        Files.createDirectories(file.getParent());
        Files.copy(zip, file);
      }
    }
    return folder;
  }

  private static void assertSame(int index, Polarity polarity, float[] microvolts) {
    assertThat(polarity).isEqualTo(accepted.get(index).polarity());
    assertThat(microvolts).containsExactly(accepted.get(index).microvolts(), within(1e-5f));
  }

  @Test
  void theAgentReadsTheSameSweepsAndGetsTheSameStatistics() throws IOException {
    List<Sweep> read =
        acceptedSweeps(FileFormats.open(header), Protocols.load(runProtocol.toString()));
    JsonNode again = Run.of("analyze", header, "--protocol", runProtocol, "--json").lines().get(0);

    assertThat(read).hasSameSizeAs(accepted).hasSize(recorded.get("accepted").asInt());
    IntStream.range(0, read.size())
        .forEach(i -> assertSame(i, read.get(i).polarity(), read.get(i).microvolts()));
    assertThat(again.at("/statistics/hotelling/t2").asDouble())
        .isCloseTo(recorded.at("/statistics/hotelling/t2").asDouble(), withinPercentage(1e-3));
  }

  @Test
  void mneReadsTheSameSweeps() throws Exception {
    String python =
        Installed.require(
            "a Python with MNE, such as Debian's python3-mne",
            Stream.of("/usr/bin/python3", "python3").filter(BidsRoundTripIT::hasMne).findFirst());
    Path script = Path.of(getClass().getResource("read_epochs.py").toURI());

    List<JsonNode> epochs =
        new Child(new ProcessBuilder(python, script.toString(), header.toString(), "-0.02", "529"))
            .awaitEnd()
            .lines();

    assertThat(epochs).hasSameSizeAs(accepted);
    for (int i = 0; i < epochs.size(); i++) {
      JsonNode samples = epochs.get(i).get("microvolts");
      float[] microvolts = new float[samples.size()];
      IntStream.range(0, microvolts.length)
          .forEach(k -> microvolts[k] = (float) samples.get(k).asDouble());
      assertSame(
          i,
          epochs.get(i).get("code").asInt() == 1 ? Polarity.POSITIVE : Polarity.NEGATIVE,
          microvolts);
    }
  }

  private static boolean hasMne(String python) {
    try {
      return new Child(new ProcessBuilder(python, "-c", "import mne")).awaitEnd().status() == 0;
    } catch (UncheckedIOException notInstalled) {
      return false;
    }
  }
}
