package org.phaselock.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import org.phaselock.api.access.Role;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.web.Routes;
import tools.jackson.databind.JsonNode;

/**
 * Calls every route of the OpenAPI document with each role, with another site's tokens, with a
 * revoked token and with none, and compares the answers with {@code routes.txt}.
 */
public final class RouteWalk {
  private static final Map<Role, String> LETTERS =
      Map.of(Role.ADMIN, "A", Role.AUDITOR, "U", Role.CLINICIAN, "C", Role.VIEWER, "V");

  private record Route(String method, String path, String roles, int status, String rest) {
    static Route parse(String line) {
      String[] parts = line.split("\\s+", 5);
      return new Route(
          parts[0],
          parts[1],
          parts[2],
          Integer.parseInt(parts[3]),
          parts.length == 5 ? parts[4] : "");
    }

    String name() {
      return method + " " + path;
    }

    boolean isOpen() {
      return roles.equals("*");
    }

    int statusFor(Role role) {
      return isOpen() || roles.contains(LETTERS.get(role)) ? status : 403;
    }
  }

  private final Client anonymous;
  private final Client admin;
  private final SessionKey session;
  private final String subject;
  private final String otherSite;
  private final List<String> faults = new ArrayList<>();

  /** The session must be FINISHED, and its subject's name must occur nowhere else. */
  public RouteWalk(Client anonymous, Client admin, SessionKey session, String otherSite) {
    this.anonymous = anonymous;
    this.admin = admin;
    this.session = session;
    this.subject = admin.get("/sessions/" + session.id()).expect(200).path("subject").asString();
    this.otherSite = otherSite;
  }

  public void run() throws IOException {
    List<Route> routes;
    try (InputStream table = RouteWalk.class.getResourceAsStream("/routes.txt")) {
      routes =
          new String(table.readAllBytes(), UTF_8)
              .lines()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .map(Route::parse)
              .toList();
    }
    assertThat(documentedRoutes())
        .as("the routes, which routes.txt must list")
        .containsExactlyInAnyOrderElementsOf(routes.stream().map(Route::name).toList());

    JsonNode revoked = token(Role.ADMIN, session.site());
    admin.send("DELETE", "/tokens/" + revoked.path("id").asString(), null).expect(204);
    for (Route route : routes) {
      call(route, "no token", anonymous, route.isOpen() ? route.status() : 401, true);
      call(route, "a revoked token", client(revoked), route.isOpen() ? route.status() : 401, true);
    }
    for (Role role : Role.values()) {
      Client own = client(token(role, session.site()));
      routes.forEach(route -> call(route, role.name(), own, route.statusFor(role), false));
      if (!role.seesEverySite()) {
        Client other = client(token(role, otherSite));
        for (Route route : routes) {
          boolean hidden =
              route.path().startsWith("/sessions/{id}") && route.statusFor(role) != 403;
          call(route, role + " of another site", other, hidden ? 404 : route.statusFor(role), true);
        }
      }
    }
    assertThat(faults).isEmpty();
  }

  private List<String> documentedRoutes() {
    List<String> names = new ArrayList<>();
    anonymous
        .get("~/v3/api-docs")
        .expect(200)
        .path("paths")
        .forEachEntry(
            (path, methods) ->
                methods
                    .propertyNames()
                    .forEach(
                        method ->
                            names.add(
                                method.toUpperCase(Locale.ROOT)
                                    + " "
                                    + path.replace(Routes.PREFIX, ""))));
    return names;
  }

  private void call(Route route, String who, Client client, int expected, boolean stranger) {
    String path =
        route
            .path()
            .replace("/sessions/{id}", "/sessions/" + session.id())
            .replace("{index}", "0")
            .replaceAll("(?<=users/|tokens/)\\{id}", UUID.randomUUID().toString())
            .replaceAll("\\{\\w+}", "999999");
    String rest =
        route
            .rest()
            .replace("SITE", session.site())
            .replace("UNIQUE", UUID.randomUUID().toString());
    Client.Answer answer =
        rest.startsWith("?")
            ? client.send(route.method(), path + rest, null)
            : client.send(route.method(), path, rest.isEmpty() ? null : rest);
    if (answer.status() != expected) {
      faults.add(
          "%s with %s: %d and not %d: %.300s"
              .formatted(route.name(), who, answer.status(), expected, answer.text()));
    }

    if (stranger && (answer.text().contains(subject) || answer.text().contains(session.id()))) {
      faults.add("%s shows the session to %s".formatted(route.name(), who));
    }
  }

  private JsonNode token(Role role, String site) {
    return admin
        .post(
            "/tokens",
            Map.of(
                "name",
                "walk",
                "role",
                role,
                "sites",
                role.seesEverySite() ? List.of() : List.of(site)))
        .expect(201);
  }

  private Client client(JsonNode token) {
    return anonymous.withToken(token.path("token").asString());
  }
}
