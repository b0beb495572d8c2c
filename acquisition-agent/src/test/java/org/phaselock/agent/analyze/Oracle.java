package org.phaselock.agent.analyze;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Counts and statistics that an independent implementation in NumPy and SciPy computed. */
final class Oracle {
  private Oracle() {}

  /** Every number of the named file must be in the results, to a relative 1e-4. */
  static void assertAgrees(List<JsonNode> results, String name) throws IOException {
    try (InputStream in = Oracle.class.getResourceAsStream(name + ".jsonl")) {
      List<String> lines = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
      assertThat(results).hasSameSizeAs(lines);
      for (int line = 0; line < lines.size(); line++) {
        assertAgrees(
            results.get(line), JsonMapper.shared().readTree(lines.get(line)), "line " + (line + 1));
      }
    }
  }

  private static void assertAgrees(JsonNode actual, JsonNode expected, String path) {
    if (expected.isObject()) {
      expected
          .properties()
          .forEach(
              field ->
                  assertAgrees(
                      actual.path(field.getKey()), field.getValue(), path + "/" + field.getKey()));
    } else if (expected.isArray()) {
      assertThat(actual).as(path).hasSameSizeAs(expected);
      IntStream.range(0, expected.size())
          .forEach(i -> assertAgrees(actual.get(i), expected.get(i), path + "/" + i));
    } else if (expected.isFloatingPointNumber()) {
      assertThat(actual.doubleValue())
          .as(path)
          .isCloseTo(expected.doubleValue(), within(1e-4 * Math.abs(expected.doubleValue())));
    } else {
      assertThat(actual).as(path).isEqualTo(expected);
    }
  }
}
