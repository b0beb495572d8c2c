package org.phaselock.api.signin;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;
import tools.jackson.databind.JsonNode;

class PasswordSignInTest {
  private static final String PASSWORD = "a pass phrase with café in it";

  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final String name = "Zoë of " + site;
  private final String user =
      "/users/"
          + api.admin()
              .post(
                  "/users",
                  Map.of("name", name, "role", "CLINICIAN", "site", site, "password", PASSWORD))
              .expect(201)
              .path("id")
              .asString();
  private final Client browser = api.anonymous();

  @Test
  void aClinicianSignsInWorksAndSignsOut() {
    String notes = api.finishedSession(site, "s-1").path() + "/notes";
    assertThat(browser.get("/sign-in").expect(200).path("caller").isNull()).isTrue();

    Client.Answer signedIn =
        signIn(
            browser,
            " " + name.toUpperCase(Locale.ROOT),
            Normalizer.normalize(PASSWORD, Normalizer.Form.NFD));
    assertThat(signedIn.expect(200).at("/caller/name").asString()).isEqualTo(name);
    assertThat(signedIn.headers().allValues("Set-Cookie"))
        .anyMatch(cookie -> cookie.contains("HttpOnly") && cookie.contains("SameSite=Lax"));

    assertThat(browser.post(notes, Map.of("text", "Asleep.")).problem(403))
        .contains("X-XSRF-TOKEN");
    browser.with("X-XSRF-TOKEN", "another").post(notes, Map.of("text", "Asleep.")).problem(403);
    assertThat(page().post(notes, Map.of("text", "Asleep.")).expect(201).path("author").asString())
        .isEqualTo(name);

    Client copy = api.anonymous();
    copy.cookies().putAll(browser.cookies());
    page().send("DELETE", "/sign-in", null).expect(204);
    copy.get("/sessions").problem(401);
    assertThat(api.admin().list("/audit?actor=" + URLEncoder.encode(name, UTF_8), "action"))
        .containsExactly("SIGNED_OUT", "NOTE_ADDED", "REFUSED", "SIGNED_IN");
  }

  @Test
  void aChangeToTheUserHoldsFromTheirNextRequest() {
    String session = api.finishedSession(site, "s-1").path();
    signIn(browser, name, PASSWORD).expect(200);
    browser.get(session).expect(200);

    api.admin().send("PATCH", user, Map.of("sites", List.of(api.newSite()))).expect(200);
    browser.get(session).problem(404);
    api.admin().send("PATCH", user, Map.of("role", "ADMIN")).expect(200);
    assertThat(page().send("PATCH", user, Map.of("disabled", true)).problem(409))
        .contains("yourself");
    api.admin().send("PATCH", user, Map.of("disabled", true)).expect(200);
    browser.get(session).problem(401);
    signIn(browser, name, PASSWORD).problem(401);
  }

  @Test
  void aNewPasswordSignsOtherBrowsersOut() {
    Client other = api.anonymous();
    signIn(other, name, PASSWORD).expect(200);
    signIn(browser, name, PASSWORD).expect(200);

    page()
        .send(
            "PUT",
            "/password",
            Map.of("current", "not the password", "password", "a new pass phrase"))
        .problem(400);
    page()
        .send("PUT", "/password", Map.of("current", PASSWORD, "password", "a new pass phrase"))
        .expect(204);

    browser.get("/sessions").expect(200);
    other.get("/sessions").problem(401);
    signIn(other, name, "a new pass phrase").expect(200);
  }

  @Test
  void guessingIsCutShortAndAudited() {
    String unknown = signIn(browser, "nobody", PASSWORD).problem(401);
    for (int guess = 0; guess < 5; guess++) {
      assertThat(signIn(browser, name, "guess " + guess).problem(401)).isEqualTo(unknown);
    }

    assertThat(signIn(browser, name.toLowerCase(Locale.ROOT), PASSWORD).problem(429))
        .contains("Try again");
    assertThat(api.admin().list("/audit?action=SIGN_IN_FAILED", "detail"))
        .filteredOn(detail -> detail.contains(name))
        .hasSize(5);
  }

  @Test
  void aTokenSignsABrowserInUntilItIsRevokedAndNoSecretIsStored() {
    JsonNode token =
        api.admin().post("/tokens", Map.of("name", "t", "role", "AUDITOR")).expect(201);
    String secret = token.path("token").asString();
    browser
        .with("Content-Type", "text/plain")
        .post("/sign-in", Map.of("token", secret))
        .problem(415);
    browser.post("/sign-in", Map.of("token", secret)).expect(200);
    browser.get("/audit").expect(200);

    String stored =
        api.database()
            .sql(
                "select string_agg(r, ' ') from (select a::text r from accounts a union all select s::text from sign_ins s union all select e::text from audit e) rows")
            .query(String.class)
            .single();
    assertThat(stored)
        .contains(name)
        .doesNotContain(secret, PASSWORD, browser.cookies().get("phaselock-sign-in"));
    assertThat(api.admin().get("/tokens?limit=1000").text())
        .contains(token.path("id").asString())
        .doesNotContain(secret);

    api.admin().send("DELETE", "/tokens/" + token.path("id").asString(), null).expect(204);
    browser.get("/audit").problem(401);
    api.admin()
        .post(
            "/users",
            Map.of("name", name.toUpperCase(Locale.ROOT), "role", "ADMIN", "providerId", "x"))
        .problem(409);
  }

  /** As the dashboard's script calls. */
  private Client page() {
    return browser.with("X-XSRF-TOKEN", browser.cookies().get("XSRF-TOKEN"));
  }

  private static Client.Answer signIn(Client browser, String name, String password) {
    return browser.post("/sign-in", Map.of("name", name, "password", password));
  }
}
