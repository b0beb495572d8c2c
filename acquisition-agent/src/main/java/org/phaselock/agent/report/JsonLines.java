package org.phaselock.agent.report;

import java.io.PrintWriter;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ObjectNode;

/** Writes records as one line of JSON each. */
public final class JsonLines {
  private static final JsonMapper MAPPER = JsonMapper.builder().build();

  private JsonLines() {}

  /** The components of all the parts go into one object. */
  public static void print(PrintWriter out, @Nullable Record... parts) {
    ObjectNode line = MAPPER.createObjectNode();
    for (Record part : parts) {
      if (part != null) {
        line.setAll(MAPPER.<ObjectNode>valueToTree(part));
      }
    }
    out.println(MAPPER.writeValueAsString(line));
  }
}
