package org.phaselock.standalone.harness;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionState;
import tools.jackson.databind.JsonNode;

/**
 * A client of the REST API. Paths are below {@code /api/v1}, except those that begin with {@code
 * //}: {@code //actuator/health} is below the root. A body is JSON text, a map or a record.
 *
 * @param token null to send none
 */
public record Api(HttpClient http, URI url, @Nullable String token) {
  private static final HttpClient PLAIN =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  public static Api at(URI url, @Nullable String token) {
    return new Api(PLAIN, url, token);
  }

  public Api as(@Nullable String otherToken) {
    return new Api(http, url, otherToken);
  }

  /** With a new token of this role; the site is null for a role that sees all. */
  public Api as(String name, String role, @Nullable String site) {
    Map<String, String> request = new HashMap<>(Map.of("name", name, "role", role));
    request.put("site", site);
    return as(post("/tokens", request).expect(201).json().get("token").asString());
  }

  public Reply get(String path) {
    return send("GET", path, null);
  }

  public Reply post(String path, @Nullable Object body) {
    return send("POST", path, body);
  }

  public Reply delete(String path) {
    return send("DELETE", path, null);
  }

  public Reply send(String method, String path, @Nullable Object body) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create(url + (path.startsWith("//") ? path.substring(1) : "/api/v1" + path)))
            .timeout(Patience.LONG);
    if (body == null) {
      request.method(method, HttpRequest.BodyPublishers.noBody());
    } else {
      request
          .header("Content-Type", "application/json")
          .method(method, HttpRequest.BodyPublishers.ofString(Json.write(body)));
    }
    if (token != null) {
      request.header("Authorization", "Bearer " + token);
    }
    HttpResponse<byte[]> response =
        http.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()).join();
    return new Reply(response.statusCode(), response.body());
  }

  /** Creates a site, and gives its agents' connection. */
  public Connection createSite(String name) {
    return Connection.parse(
        post("/sites", Map.of("name", name)).expect(201).json().get("connection").asString());
  }

  /** Asks until the answer is a 200 that passes, also through a restart of the server. */
  public JsonNode await(String path, Predicate<JsonNode> wanted) {
    return Patience.waiting()
        .alias("GET " + path)
        .ignoreExceptions()
        .until(() -> get(path).expect(200).json(), wanted);
  }

  public JsonNode awaitState(String session, SessionState state) {
    return await("/sessions/" + session, json -> json.get("state").asString().equals(state.name()));
  }
}
