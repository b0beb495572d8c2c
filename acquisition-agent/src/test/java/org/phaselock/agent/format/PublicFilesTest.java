package org.phaselock.agent.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.phaselock.agent.cli.Run;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.analysis.sweep.Trigger;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * Compares {@code inspect} with what MNE-Python, EDFlib, BioSig, SciPy and h5py found in public
 * files.
 */
class PublicFilesTest {
  @TestFactory
  Stream<DynamicTest> everyFileReadsAsInOtherReaders() {
    return JsonMapper.shared()
        .readTree(SharedFiles.get("formats/expected.json"))
        .valueStream()
        .map(entry -> DynamicTest.dynamicTest(entry.get("file").asString(), () -> check(entry)));
  }

  private static void check(JsonNode expected) {
    Path file = SharedFiles.get("formats/" + expected.get("file").asString());
    Run run = Run.of("inspect", file, "--json");
    if (expected.get("trust").asString().equals("unread")) {
      assertThat(run.refusal()).contains(expected.get("format").asString());
      return;
    }
    JsonNode found = run.json().get(0);
    for (String field :
        List.of(
            "format",
            "sampleRateHz",
            "sampleCount",
            "channelCount",
            "channels",
            "eventCount",
            "variables")) {
      if (expected.has(field)) {
        assertThat(found.get(field)).as(field).isEqualTo(expected.get(field));
      }
    }
    assertThat(found.get("firstEvents")).hasSameSizeAs(expected.get("firstEvents"));
    for (int i = 0; i < expected.get("firstEvents").size(); i++) {
      checkEvent(found.get("firstEvents").get(i), expected.get("firstEvents").get(i));
    }
    if (expected.has("channelRatesHz")) {
      assertThat(found.get("signals").findValues("sampleRateHz"))
          .containsExactlyElementsOf(expected.get("channelRatesHz"));
    }
    double slack = expected.get("note").asString().contains("within 0.001 uV") ? 0.001 : 0;
    checkProbe(found.get("probe"), expected.get("probe"), slack);
    for (JsonNode probe : expected.path("moreProbes")) {
      checkProbe(
          Run.of("inspect", file, "--json", "--channel", probe.get("channel").asString())
              .json()
              .get(0)
              .get("probe"),
          probe,
          slack);
    }
  }

  private static void checkEvent(JsonNode found, JsonNode expected) {
    for (String field : List.of("sample", "code", "type")) {
      if (expected.has(field)) {
        assertThat(found.get(field)).as(field).isEqualTo(expected.get(field));
      }
    }
    if (expected.has("onsetSeconds")) {
      checkNumber(found.get("onsetSeconds"), expected.get("onsetSeconds"), 0);
    }
  }

  private static void checkProbe(JsonNode found, JsonNode expected, double slack) {
    assertThat(found.isNull()).isEqualTo(expected.isNull());
    if (!expected.isNull()) {
      assertThat(found.get("channel")).isEqualTo(expected.get("channel"));
      assertThat(found.get("unit")).isEqualTo(expected.get("unit"));
      checkNumber(found.get("rmsMicrovolts"), expected.get("rmsMicrovolts"), slack);
      for (int i = 0; i < 5; i++) {
        checkNumber(
            found.get("firstSamplesMicrovolts").get(i),
            expected.get("firstSamplesMicrovolts").get(i),
            slack);
      }
    }
  }

  private static void checkNumber(JsonNode found, JsonNode expected, double slack) {
    assertThat(found.asDouble())
        .isCloseTo(
            expected.asDouble(), within(Math.max(slack, 1e-6 * Math.abs(expected.asDouble()))));
  }

  @Test
  void epochedCurryTrialsStartSweepsByTheirTypes() throws IOException {
    Reading reading = Reading.of(SharedFiles.get("formats/curry/Legacy.dat"));

    assertThat(reading.triggers())
        .hasSize(16)
        .startsWith(new Trigger(125, "2"), new Trigger(376, "1"));
    assertThat(reading.breaks()).hasSize(15).startsWith(251L, 502L);
  }

  @Test
  void segmentsOfABrainVisionExportAreApart() throws IOException {
    Reading reading = Reading.of(SharedFiles.get("formats/brainvision/bv_segexport_bin.vhdr"));

    assertThat(reading.triggers())
        .hasSize(12)
        .startsWith(new Trigger(0, "s10"), new Trigger(256, "s11"));
    assertThat(reading.breaks()).hasSize(11).startsWith(256L, 512L);
  }

  @Test
  void anAmplifierWithItsCmsOutOfRangeIsReported() throws IOException {
    assertThat(
            Reading.of(
                    SharedFiles.get(
                        "formats/bdf/MK2_speedmode9_CMS_not_in_range_battery_charged.bdf"))
                .warningCodes())
        .containsExactly("CMS_OUT_OF_RANGE", "TRIGGER_CONSTANT");
  }
}
