package org.phaselock.standalone.compatibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phaselock.api.ResultsApi;
import org.phaselock.api.access.Secrets;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Json;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.TestPlatform;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import tools.jackson.databind.JsonNode;

/** This version takes over the database, the model file and the spool of each release. */
class UpgradeIT {
  private static final String RELEASES = "org.phaselock.standalone.compatibility.Release#all";

  private final TestPlatform server = TestPlatform.shared();

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsSpoolIsDelivered(Release release) throws IOException {
    Path spools = Files.createDirectory(Scratch.file("spool"));
    Files.copy(release.spool(), spools.resolve(release.spool().getFileName()));
    Path connection = server.folder().localConnection();

    Run flush =
        Run.of("flush", "--any-server", "--json", "--spool", spools, "--connection", connection);

    JsonNode stored = Results.stored(server.api(), flush.session()).get(0);
    assertThat(stored.get("accepted").asInt()).isEqualTo(Release.ACCEPTED_SWEEPS);
    assertThat(stored.get("verdict").asString()).isEqualTo("PRESENT");
    assertThat(spools).isEmptyDirectory();
  }

  @ParameterizedTest
  @MethodSource(RELEASES)
  void itsDatabaseAndItsModelGiveTheSameAnswers(Release release) throws Exception {
    int port = Ports.any();
    try (ConfigurableApplicationContext upgraded = resultsApi(restore(release), port)) {
      assertThat(upgraded.isRunning()).isTrue();
      Api admin = Api.at(URI.create("http://" + Ports.LOOPBACK + ":" + port), Release.TOKEN);
      JsonNode uploaded =
          admin.post("/classifiers", Files.readString(release.model())).expect(201).json();

      for (var answer : Json.parse(Files.readString(release.answers())).properties()) {
        String path = answer.getKey();
        assertKept(path, answer.getValue(), admin.get(path).expect(200).json());
        if (path.endsWith("/opinions")) {
          JsonNode again = admin.get(path + "?version=" + uploaded.get("version")).json();
          assertKept(path, answer.getValue().at("/items/0/opinion"), again.at("/items/0/opinion"));
        }
      }
      assertThat(admin.get("/sessions").json().get("items"))
          .isNotEmpty()
          .allSatisfy(session -> assertUsable(admin, "/sessions/" + session.get("id").asString()));
      assertThat(admin.as(null).post("/sign-in", Release.SIGN_IN).status()).isBetween(200, 204);
      Results.assertAuditIntact(admin);
    }
  }

  /** A better method may give other numbers from the same sweeps, but no other clear verdict. */
  private static void assertUsable(Api admin, String session) {
    JsonNode replay = admin.post(session + "/replay", null).expect(200).json();
    assertThat(replay.get("faults")).isEmpty();
    assertThat(replay.get("conditions"))
        .isNotEmpty()
        .allSatisfy(each -> assertThat(each.get("verdict")).isEqualTo(each.get("storedVerdict")));
    admin.get(session + "/report.pdf").expect(200);
    admin.post(session + "/notes", Map.of("text", "After the upgrade.")).expect(201);
  }

  /** Fields may be added, and messages worded anew. */
  private static void assertKept(String path, JsonNode before, JsonNode now) {
    if (before.isObject()) {
      before.forEachEntry((name, value) -> assertKept(path + "/" + name, value, now.path(name)));
    } else if (before.isArray()) {
      assertThat(now.size()).as(path).isEqualTo(before.size());
      for (int i = 0; i < before.size(); i++) {
        assertKept(path + "/" + i, before.get(i), now.path(i));
      }
    } else if (before.isFloatingPointNumber() && now.isNumber()) {
      assertThat(now.asDouble())
          .as(path)
          .isCloseTo(before.asDouble(), within(1e-6 * Math.abs(before.asDouble())));
    } else if (!path.endsWith("/message")) {
      assertThat(now.toString()).as(path).isEqualTo(before.toString());
    }
  }

  /** Beside the shared platform's own database. Gives its address. */
  private String restore(Release release) throws IOException, SQLException {
    String name = "release_" + UUID.randomUUID().toString().replace("-", "");
    try (var database = server.database();
        var sql = database.createStatement()) {
      sql.execute("create database " + name);
    }
    String url =
        Postmaster.of(server.folder().database()).orElseThrow().url().replaceFirst("\\w+$", name);
    String password = server.folder().identity().ownerPassword();
    Dump.restore(release.database(), new DriverManagerDataSource(url, Postmaster.OWNER, password));
    return url;
  }

  private ConfigurableApplicationContext resultsApi(String database, int port) throws IOException {
    Identity identity = server.folder().identity();
    BrokerAccess broker = server.platform().broker();
    return ResultsApi.application()
        .run(
            "--server.port=" + port,
            "--spring.datasource.url=" + database,
            "--spring.datasource.password=" + identity.databasePassword(),
            "--spring.flyway.user=" + Postmaster.OWNER,
            "--spring.flyway.password=" + identity.ownerPassword(),
            "--phaselock.admin-token=" + Secrets.next(),
            "--phaselock.broker.servers=" + broker.servers(),
            "--phaselock.broker.username=" + broker.username(),
            "--phaselock.broker.password=" + broker.password(),
            "--phaselock.broker.tls=false",
            "--phaselock.ingest.enabled=false");
  }
}
