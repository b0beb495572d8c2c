package org.phaselock.agent.validate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.analysis.SharedFiles;
import tools.jackson.databind.JsonNode;

/** A quick, seeded version of the figures in docs/validation.md. */
class ValidateCommandTest {
  private static final String TONE =
      """
      name: tone
      kind: ffr
      epochMs: [0, 120]
      windowMs: [0, 120]
      f0Hz: 103
      maxSweeps: 200
      conditions: [{name: tone, positive: 1, negative: 2}]
      """;

  private static JsonNode validate(Object... arguments) {
    return Run.of(
            Stream.concat(Stream.of("validate", "--json"), Arrays.stream(arguments)).toArray())
        .json()
        .get(0);
  }

  private static JsonNode onRealEeg(Object... arguments) {
    return validate(
        Stream.concat(
                Stream.of(
                    "--protocol",
                    "../docs/validation.yaml",
                    "--noise",
                    SharedFiles.get("recordings/no-response.bdf"),
                    "--f0",
                    86,
                    131,
                    "--with",
                    "response=0.08"),
                Arrays.stream(arguments))
            .toArray());
  }

  @ParameterizedTest
  @CsvSource({"false,0.9", "true,0.75"})
  void onRealEegTheVerdictKeepsItsErrorRateAndBeatsTheFairBaseline(
      boolean drifting, double mostSweeps) {
    JsonNode findings = onRealEeg("--runs", 150, "--response-runs", 300, "--drifting=" + drifting);

    assertThat(findings.at("/rules/0/falseDetections/low").asDouble()).isLessThan(0.01);
    assertThat(findings.at("/rules/2/falseDetections/low").asDouble()).isGreaterThan(0.01);
    assertThat(findings.at("/rules/0/sweepsOverBaseline").asDouble()).isLessThan(mostSweeps);
    assertThat(findings.at("/rules/0/detections/count").asInt())
        .isGreaterThanOrEqualTo(findings.at("/rules/1/detections/count").asInt());
  }

  @Test
  void realEegIsAbsentUnlessItHoldsAResponseAtTheLimit() {
    JsonNode findings =
        onRealEeg("--condition", "absence", "--runs", 100, "--drifting", "--verdict-only");

    assertThat(findings.at("/absence/ofNoise/share").asDouble()).isGreaterThan(0.8);
    assertThat(findings.at("/absence/ofResponsesAtLimit/share").asDouble()).isLessThan(0.05);
  }

  @ParameterizedTest
  @ValueSource(strings = {"da-170", "i-rising-250", "i-rising-150", "click-abr", "filtered-vowels"})
  void eachBuiltInProtocolKeepsItsErrorRateInHostileNoise(String name, @TempDir Path folder)
      throws IOException {
    Path shortened =
        Files.writeString(
            folder.resolve("short.yaml"),
            Protocols.builtInText(name).replaceFirst("maxSweeps: \\d{4}", "maxSweeps: 200"));

    JsonNode findings =
        validate(
            "--protocol",
            shortened,
            "--with",
            "tails=3,noise=3,bursts=10,hum=5,response=1",
            "--drifting",
            "--runs",
            60,
            "--response-runs",
            20,
            "--verdict-only");

    assertThat(findings.at("/rules/0/falseDetections/low").asDouble()).isLessThan(0.01);
    assertThat(findings.at("/rules/0/detections/share").asDouble()).isGreaterThan(0.7);
  }

  private static JsonNode onTone(Path folder, String keys, String settings) throws IOException {
    Path protocol = Files.writeString(folder.resolve("tone.yaml"), TONE + keys);
    return validate("--protocol", protocol, "--with", settings, "--runs", 9);
  }

  @Test
  void theVerdictIsTimedByItsDetectionThoughTheProtocolRecordsOn(@TempDir Path folder)
      throws IOException {
    JsonNode stopping = onTone(folder, "", "rate=1000,response=1").at("/rules/0");

    assertThat(stopping.get("medianSweeps").asInt()).isLessThan(100);
    assertThat(onTone(folder, "stopOn: count", "rate=1000,response=1").at("/rules/0"))
        .isEqualTo(stopping);
  }

  @Test
  void theHumGuardGoesByTheSimulatedPeriod(@TempDir Path folder) throws IOException {
    JsonNode locked = onTone(folder, "periodMs: 300", "rate=1000,hum=10");

    assertThat(locked.at("/plainFalseDetections/count").asInt()).isZero();
    assertThat(onTone(folder, "periodMs: 232.56", "rate=1000,hum=10,period=300")).isEqualTo(locked);
  }

  @Test
  void aMissCountsAsNoMoreSweepsThanTheNoiseHolds(@TempDir Path folder) {
    Path noise = folder.resolve("noise.bdf");
    Run.of("simulate", noise, "--protocol", "da-170", "--with", "response=0,sweeps=30");

    JsonNode findings =
        validate("--protocol", "da-170", "--noise", noise, "--runs", 3, "--with", "response=0");

    assertThat(findings.at("/rules/0/medianSweeps").asInt())
        .isEqualTo(findings.get("sweepsPerRecording").asInt())
        .isEqualTo(62);
  }

  @Test
  void noiseTooShortForTheProtocolIsSaidToProveLess(@TempDir Path folder) {
    Path noise = folder.resolve("noise.bdf");
    Run.of("simulate", noise, "--protocol", "da-170", "--with", "response=0,sweeps=30");

    assertThat(Run.of("validate", "--protocol", "da-170", "--noise", noise, "--runs", 3).out())
        .contains("Fair baseline", "long enough for only");
  }
}
