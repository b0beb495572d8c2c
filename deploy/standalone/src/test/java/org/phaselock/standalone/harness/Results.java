package org.phaselock.standalone.harness;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.contracts.SessionState;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Makes the results of {@code analyze}, {@code record} and the API comparable. */
public final class Results {
  private static final List<String> FIELDS =
      List.of(
          "condition",
          "verdict",
          "stoppedAtSweep",
          "accepted",
          "rejected",
          "statistics",
          "publishedRule",
          "pitch",
          "trend");

  private Results() {}

  /** The findings of each condition. A null, an empty list and a missing field are the same. */
  public static List<JsonNode> of(Iterable<JsonNode> conditions) {
    List<JsonNode> findings = new ArrayList<>();
    conditions.forEach(
        condition -> findings.add(pruned(((ObjectNode) condition.deepCopy()).retain(FIELDS))));
    return findings;
  }

  /** Of a session that is, or is about to be, finished. */
  public static List<JsonNode> stored(Api api, String session) {
    return of(api.awaitState(session, SessionState.FINISHED).get("conditions"));
  }

  public static List<JsonNode> analysed(Object source, Object protocol) {
    return of(Run.of("analyze", source, "--protocol", protocol, "--json").lines());
  }

  public static void assertReplays(Api api, String session) {
    JsonNode replay = api.post("/sessions/" + session + "/replay", null).expect(200).json();
    assertThat(replay.get("matches").asBoolean()).as(replay::toString).isTrue();
  }

  public static void assertAuditIntact(Api api) {
    JsonNode verification = api.get("/audit/verification").expect(200).json();
    assertThat(verification.get("intact").asBoolean()).as(verification::toString).isTrue();
  }

  private static JsonNode pruned(JsonNode node) {
    if (node instanceof ObjectNode object) {
      object.removeIf(value -> value.isNull() || (value.isArray() && value.isEmpty()));
    }
    node.forEach(Results::pruned);
    return node;
  }
}
