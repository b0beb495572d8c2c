package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.protocol.Protocols;
import tools.jackson.databind.JsonNode;

class AnalyzeCommandTest {
  private static final String TONE =
      """
      kind: ffr
      epochMs: [-10, 130]
      windowMs: [10, 120]
      f0Hz: 110
      singlePointMs: 60
      maxSweeps: 300
      rejectMicrovolts: 40
      conditions: [{name: tone, positive: 1, negative: 2}]
      """;

  @TempDir Path folder;

  private Path protocol(String yaml) throws IOException {
    return Files.writeString(folder.resolve("protocol.yaml"), yaml);
  }

  private Path simulated(Path protocol, String settings) {
    Path file = folder.resolve("subject.bdf");
    assertThat(
            Run.of("simulate", file, "--protocol", protocol, "--with", settings, "--overwrite")
                .status())
        .isZero();
    return file;
  }

  @ParameterizedTest
  @ValueSource(strings = {"generated-ffr", "generated-abr"})
  void everyPublishedStatisticAgreesWithAnIndependentImplementation(String name)
      throws IOException {
    Path protocol = folder.resolve("protocol.yaml");
    try (InputStream in = getClass().getResourceAsStream(name + ".yaml")) {
      Files.copy(in, protocol);
    }

    Oracle.assertAgrees(
        Run.of(
                "analyze",
                simulated(protocol, "seed=11,response=0.3"),
                "--protocol",
                protocol,
                "--all-sweeps",
                "--json")
            .json(),
        name);
  }

  @Test
  void theSimulatorGivesTheSameResultAsASourceAndAsAFile() throws IOException {
    Path protocol = protocol(TONE);

    List<JsonNode> lines =
        Run.of(
                "analyze",
                simulated(protocol, "response=0.5"),
                "simulate:response=0.5",
                "--protocol",
                protocol,
                "--json")
            .json();

    assertThat(lines)
        .extracting(line -> line.get("source").asString())
        .containsExactly("subject.bdf", "simulate:response=0.5");
    assertThat(lines).extracting(line -> line.get("verdict").asString()).containsOnly("PRESENT");
    assertThat(lines.get(0).get("stoppedAtSweep")).isEqualTo(lines.get(1).get("stoppedAtSweep"));
  }

  @Test
  void simulateDoesNotOverwriteAFileUnasked() throws IOException {
    Path file = Files.writeString(folder.resolve("a.bdf"), "a recording");

    assertThat(Run.of("simulate", file, "--protocol", "da-170").refusal()).contains("--overwrite");
    assertThat(file).hasContent("a recording");
  }

  @Test
  void aLevelSeriesGivesAThreshold() {
    assertThat(
            Run.of(
                    "analyze",
                    "simulate:response=1.5,threshold=30,sweeps=300",
                    "--protocol",
                    "click-abr")
                .out())
        .contains("The threshold is 40 dB");
  }

  @Test
  void aClicksArtefactThatRingsIntoTheWindowIsNoResponse() {
    List<JsonNode> levels =
        Run.of(
                "analyze",
                "simulate:response=0,noise=1,artefact=20,sweeps=700",
                "--protocol",
                "click-abr",
                "--json")
            .json();

    assertThat(levels)
        .extracting(level -> level.get("verdict").asString())
        .doesNotContain("PRESENT");
    assertThat(levels.get(3).at("/statistics/hotelling/p").asDouble()).isLessThan(1e-10);
    assertThat(levels.get(3).get("warnings").findValuesAsString("code"))
        .contains("STIMULUS_ARTEFACT");
  }

  @Test
  void vowelsByBandGiveATable() {
    assertThat(
            Run.of(
                    "analyze",
                    "simulate:response=1,period=350,sweeps=40,bursts=0,noise=3",
                    "--protocol",
                    "filtered-vowels")
                .out())
        .containsPattern("Band +ɛ +i +ʊ")
        .containsPattern("high-pass 2000 +PRESENT +PRESENT +PRESENT");
  }

  @Test
  void qualityRecordsOnPastTheDetection() throws IOException {
    Path protocol =
        protocol(
            Protocols.builtInText("i-rising-250")
                .replace("maxSweeps: 8000", "maxSweeps: 3000\nstopOn: quality"));

    JsonNode result = Run.of("analyze", "simulate", "--protocol", protocol, "--json").json().get(0);

    assertThat(result.get("verdict").asString()).isEqualTo("PRESENT");
    assertThat(result.get("accepted").asInt())
        .isBetween(2 * result.at("/timing/acceptedAtDetection").asInt(), 2999);
    assertThat(result.at("/trend/pitchStrength/reliable").asBoolean()).isTrue();
  }

  @Test
  void aFileThatFailsDoesNotStopTheOthers() throws IOException {
    Run run =
        Run.of(
            "analyze",
            folder.resolve("missing.bdf"),
            "simulate:sweeps=5",
            "--protocol",
            protocol(TONE),
            "--json");

    assertThat(run.refusal()).contains("missing.bdf", "does not exist");
    assertThat(run.out().lines()).singleElement().asString().contains("INCONCLUSIVE");
  }

  @Test
  void aFileThatIsNoRecordingIsRefusedByName() throws IOException {
    Path file =
        Files.write(
            folder.resolve("photo.bdf"), new byte[] {(byte) 0x89, 'P', 'N', 'G', 0, 0, 0, 1});

    assertThat(Run.of("analyze", file, "--protocol", "da-170").refusal())
        .contains("photo.bdf", "is not a BDF");
  }

  @Test
  void anUnknownChannelIsRefusedWithTheFilesOwn() throws IOException {
    Path file = simulated(protocol(TONE), "sweeps=4");

    assertThat(Run.of("analyze", file, "--protocol", protocol(TONE + "channel: Fz")).refusal())
        .contains("no channel Fz", "Cz");
  }

  @Test
  void triggerCodesThatNeverOccurAreRefusedWithThoseThatDo() throws IOException {
    Path file =
        simulated(
            protocol(TONE.replace("positive: 1, negative: 2", "positive: 65281, negative: 65282")),
            "sweeps=4");

    assertThat(Run.of("analyze", file, "--protocol", protocol(TONE)).refusal())
        .contains("code 1 or 2", "65281 (2 times)", "triggerMask: 255");
    assertThat(
            Run.of("analyze", file, "--protocol", protocol(TONE + "triggerMask: 255"), "--json")
                .json()
                .get(0)
                .get("stoppedAtSweep")
                .asInt())
        .isEqualTo(4);
  }

  @Test
  void aConditionThatWasNotPlayedIsInconclusiveAndSaysWhy() throws IOException {
    Path file = simulated(protocol(TONE), "sweeps=4");

    JsonNode unplayed =
        Run.of(
                "analyze",
                file,
                "--protocol",
                protocol(TONE.replace("}]", "}, {name: other, positive: 9}]")),
                "--json")
            .json()
            .get(1);

    assertThat(unplayed.get("explanation").asString()).contains("No stimulus");
    assertThat(unplayed.get("warnings").toString()).contains("no trigger with code 9");
  }
}
