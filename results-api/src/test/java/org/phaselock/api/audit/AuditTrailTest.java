package org.phaselock.api.audit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;
import org.phaselock.api.access.Role;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class AuditTrailTest {
  private final TestApi api = TestApi.shared();

  @Test
  void theExportCanBeCheckedByTheDocumentedRuleThoughManyWroteAtOnce()
      throws NoSuchAlgorithmException {
    IntStream.range(0, 8)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> api.as(Role.AUDITOR), task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    String previous = "0".repeat(64);
    long number = 0;
    for (String line : api.admin().get("/audit.jsonl").text().lines().toList()) {
      JsonNode entry = JsonMapper.shared().readTree(line);
      StringBuilder input = new StringBuilder("64:" + previous);
      for (String name :
          List.of(
              "number", "at", "actor", "account", "action", "site", "session", "detail",
              "digest")) {
        JsonNode field = entry.path(name);
        input.append(
            field.isNull()
                ? "-"
                : field.asString().getBytes(UTF_8).length + ":" + field.asString());
      }
      previous =
          HexFormat.of()
              .formatHex(
                  MessageDigest.getInstance("SHA-256").digest(input.toString().getBytes(UTF_8)));
      assertThat(entry.path("hash").asString()).isEqualTo(previous);
      assertThat(entry.path("number").asLong()).isEqualTo(++number);
    }
    assertThat(api.admin().get("/audit/head").expect(200).path("hash").asString())
        .isEqualTo(previous);
  }

  private String tokenNamed(String name) {
    JsonNode token =
        api.admin()
            .post("/tokens", Map.of("name", name, "role", Role.ADMIN, "sites", List.of()))
            .expect(201);
    return token.path("token").asString();
  }

  @Test
  void simultaneousListsAreOneEntry() {
    String token = tokenNamed("lists-at-once");
    Phaser together = new Phaser(8);

    IntStream.range(0, 8)
        .mapToObj(
            i ->
                CompletableFuture.runAsync(
                    () -> {
                      together.arriveAndAwaitAdvance();
                      api.anonymous().withToken(token).get("/sessions").expect(200);
                    },
                    task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);

    assertThat(api.admin().list("/audit?actor=lists-at-once", "action"))
        .containsExactly("SESSIONS_LISTED");
  }

  @Test
  void anExportWithABadFilterIsNoExport() {
    Client client = api.anonymous().withToken(tokenNamed("exports-badly"));

    client.get("/audit.jsonl?from=yesterday").problem(400);
    assertThat(client.get("/audit.jsonl?from=9999-01-01").status()).isEqualTo(200);

    assertThat(api.admin().list("/audit?actor=exports-badly", "action"))
        .containsExactly("EXPORTED");
  }

  @Test
  void aChangeFailsIfItsEntryCannotBeWritten() {
    api.database()
        .sql("alter table audit add constraint blocked check (site <> 'unaudited') not valid")
        .update();
    try {
      assertThat(api.admin().post("/sites", Map.of("name", "unaudited")).status())
          .isGreaterThanOrEqualTo(400);
    } finally {
      api.database().sql("alter table audit drop constraint blocked").update();
    }

    assertThat(api.admin().list("/sites?limit=1000", "name")).doesNotContain("unaudited");
  }

  @Test
  void aSitesLifeIsOnTheTrailAndCanBePagedAndSearched() {
    String site = api.newSite();
    api.admin().post("/sites", Map.of("name", site)).problem(409);
    api.admin().post("/sites/" + site + "/credential", null).expect(201);
    api.admin().send("DELETE", "/sites/" + site + "/credential", null).expect(204);

    JsonNode first = api.admin().get("/audit?limit=2&site=" + site).expect(200);
    assertThat(first.path("items").findValuesAsString("action"))
        .containsExactly("CREDENTIAL_REVOKED", "CREDENTIAL_ROTATED");
    assertThat(
            api.admin()
                .list("/audit?site=" + site + "&cursor=" + first.path("next").asString(), "action"))
        .containsExactly("SITE_CREATED");
    assertThat(api.admin().list("/audit?actor=admin&from=2020-01-01&site=" + site, "actor"))
        .hasSize(3);
    String dated = "/audit?to=9999-12-31&limit=2&site=" + site;
    assertThat(
            api.admin()
                .list(
                    dated + "&cursor=" + api.admin().get(dated).expect(200).path("next").asString(),
                    "action"))
        .containsExactly("SITE_CREATED");
    assertThat(api.admin().list("/audit?to=2020-01-01&site=" + site, "actor")).isEmpty();
  }
}
