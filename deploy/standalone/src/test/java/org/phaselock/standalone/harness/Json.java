package org.phaselock.standalone.harness;

import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads and writes the JSON of tests. */
public final class Json {
  private static final JsonMapper MAPPER = new JsonMapper();

  private Json() {}

  public static JsonNode parse(String text) {
    return MAPPER.readTree(text);
  }

  /** Text is taken to be JSON already. */
  static String write(Object value) {
    return value instanceof String text ? text : MAPPER.writeValueAsString(value);
  }
}
