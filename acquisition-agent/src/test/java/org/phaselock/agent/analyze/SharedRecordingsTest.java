package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.phaselock.agent.cli.Run;
import org.phaselock.analysis.SharedFiles;
import tools.jackson.databind.JsonNode;

/** Real recordings. The statistics were computed by an independent NumPy implementation. */
class SharedRecordingsTest {
  private static List<JsonNode> analyze(String recording, String protocol) {
    return Run.of(
            "analyze",
            SharedFiles.get("recordings/" + recording + ".bdf"),
            "--protocol",
            SharedFiles.get("recordings/" + protocol + ".yaml"),
            "--all-sweeps",
            "--json")
        .json();
  }

  @Test
  void theMouseHearsFrom20DecibelsUpThoughThePublishedRuleHearsAtZero() throws IOException {
    List<JsonNode> levels = analyze("mouse-abr", "mouse-abr");

    assertThat(levels.subList(0, 2))
        .extracting(level -> level.get("verdict").asString())
        .doesNotContain("PRESENT");
    assertThat(levels.subList(3, 7))
        .extracting(level -> level.get("verdict").asString())
        .containsOnly("PRESENT");
    assertThat(levels.get(0).at("/threshold/level").asDouble()).isBetween(10.0, 20.0);
    assertThat(levels.get(0).at("/publishedRule/hotelling").isInt()).isTrue();
    Oracle.assertAgrees(levels, "mouse-abr");
  }

  @Test
  void anFfrInRealEegIsFoundWithinAFewHundredSweeps() throws IOException {
    List<JsonNode> results = analyze("speech-ffr", "speech-ffr");

    assertThat(results.get(0).get("verdict").asString()).isEqualTo("PRESENT");
    assertThat(results.get(0).get("stoppedAtSweep").asInt()).isLessThan(300);
    assertThat(results.get(0).get("warnings")).isEmpty();
    Oracle.assertAgrees(results, "speech-ffr");
  }

  @Test
  void theSameEegWithoutItIsNot() throws IOException {
    List<JsonNode> results = analyze("no-response", "speech-ffr");

    assertThat(results.get(0).get("verdict").asString()).isEqualTo("ABSENT");
    Oracle.assertAgrees(results, "no-response");
  }
}
