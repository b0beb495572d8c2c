package org.phaselock.api.openapi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phaselock.api.TestApi;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;
import tools.jackson.databind.node.ArrayNode;

/**
 * Holds the service to {@code docs/openapi.json}: a client written against it must keep working. To
 * promise more, copy {@code target/openapi.json} over it.
 */
class ApiCompatibilityTest {
  private static final Path PROMISED = Path.of("../docs/openapi.json");

  @Test
  void nothingThatWasPromisedIsGone() throws IOException {
    JsonNode served = TestApi.shared().anonymous().get("~/v3/api-docs").expect(200);
    Files.writeString(Path.of("target/openapi.json"), served.toPrettyString() + "\n");

    assertThat(broken(JsonMapper.shared().readTree(PROMISED), served)).isEmpty();
  }

  @Test
  void aRemovedRouteParameterOrFieldAndANewDemandAreNoticed() {
    JsonNode promised = JsonMapper.shared().readTree(PROMISED);
    JsonNode changed = promised.deepCopy();
    changed.withObject("/paths").remove("/api/v1/audit/head");
    ((ArrayNode) changed.at("/paths/~1api~1v1~1sites/get/parameters")).remove(0);
    changed.withObject("/components/schemas/Hotelling/properties").remove("t2");
    changed.withObject("/components/schemas/NewToken").withArray("required").add("site");

    assertThat(broken(promised, changed))
        .contains(
            "get /api/v1/audit/head 200",
            "get /api/v1/sites ?cursor: \"string\"",
            "get /api/v1/sessions/{id} 200 application/json.conditions[].statistics.hotelling.t2: \"number\"",
            "post /api/v1/tokens body application/json.site may be left out");
  }

  private static Set<String> broken(JsonNode promised, JsonNode served) {
    Set<String> broken = promises(promised);
    broken.removeAll(promises(served));
    return broken;
  }

  /** Every route, status, parameter and field with its type, whatever the schemas are named. */
  private static Set<String> promises(JsonNode document) {
    Set<String> promises = new TreeSet<>();
    document
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods.forEachEntry(
                    (method, operation) -> {
                      String route = method + " " + path + " ";
                      operation
                          .path("parameters")
                          .forEach(
                              parameter ->
                                  add(
                                      promises,
                                      route + "?" + parameter.path("name").asString(),
                                      parameter.path("schema"),
                                      document));
                      operation
                          .at("/requestBody/content")
                          .forEachEntry(
                              (type, body) ->
                                  add(
                                      promises,
                                      route + "body " + type,
                                      body.path("schema"),
                                      document));
                      operation
                          .path("responses")
                          .forEachEntry(
                              (status, response) -> {
                                promises.add(route + status);
                                response
                                    .path("content")
                                    .forEachEntry(
                                        (type, body) ->
                                            add(
                                                promises,
                                                route + status + " " + type,
                                                body.path("schema"),
                                                document));
                              });
                    }));
    return promises;
  }

  private static void add(Set<String> promises, String place, JsonNode schema, JsonNode document) {
    if (schema.has("$ref")) {
      add(promises, place, document.at(schema.get("$ref").asString().substring(1)), document);
    }
    JsonNode type = schema.path("type");
    (type.isArray() ? type.valueStream() : Stream.of(type))
        .filter(name -> name.isString() && !name.asString().equals("null"))
        .forEach(name -> promises.add(place + ": " + name));
    schema.path("enum").forEach(value -> promises.add(place + " = " + value));
    schema.path("oneOf").forEach(choice -> add(promises, place, choice, document));
    if (schema.has("items")) {
      add(promises, place + "[]", schema.get("items"), document);
    }
    schema
        .path("properties")
        .forEachEntry(
            (name, field) -> {
              add(promises, place + "." + name, field, document);
              if (place.contains(" body ")
                  && schema
                      .path("required")
                      .valueStream()
                      .noneMatch(required -> required.asString().equals(name))) {
                promises.add(place + "." + name + " may be left out");
              }
            });
  }
}
