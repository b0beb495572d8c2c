package org.phaselock.api.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;

class BadRequestsTest {
  private final Client admin = TestApi.shared().admin();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /sessions?state=finished          | 400 | `state` must be one of [RECORDING, FINISHED, INTERRUPTED]
      /sessions?verdict=YES             | 400 | `verdict` must be one of [PRESENT, ABSENT, INCONCLUSIVE]
      /sessions?limit=many              | 400 | `limit` must be a whole number
      /sessions?limit=0                 | 400 | `limit` must be at least 1
      /sessions?cursor=x                | 400 | `cursor` must be the `next`
      /sessions?from=01/02/2026         | 400 | `from` must be a day such as
      /sessions?to=2026-03-01T08:00     | 400 | with its zone
      /sessions?subject=a%00b           | 400 | NUL
      /sessions?subject=Zo%EB           | 400 | percent-encoded UTF-8
      /sessions?verdit=PRESENT          | 400 | `verdit` is not a parameter here
      /audit?cursor=1.5                 | 400 | `cursor` must be the `next`
      /audit/verification?number=3      | 400 | both `number` and `hash`
      /sessions/a/conditions/first/trace | 400 | `index` must be a whole number
      /sessions/a;b                     | 400 | not allowed
      /sessions/a%2Fb                   | 400 | no %2F or %00 in the path
      /sessions/a%00b                   | 400 | no %2F or %00 in the path
      ~/error                           | 404 | no such route
      /sesions                          | 404 | no such route
      """)
  void aBadQueryIsToldItsCause(String path, int status, String cause) {
    assertThat(admin.get(path).problem(status)).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      /sites  | {}                                                | `name` is missing
      /sites  | null                                              | `body` is missing
      /sites  | ["north"]                                         | one JSON object
      /sites  | {"name": "a"                                      | one JSON object
      /sites  | {"name": "a", "name": "b"}                        | no field twice
      /sites  | {"name": "a",}                                    | line 1, column 14
      /sites  | {"nme": "north"}                                  | `nme` is not a field here
      /sites  | {"name": "North.sweeps"}                          | lower-case letters
      /tokens | {"name": "t", "role": "ROOT"}                     | `role` must be one of [ADMIN
      /tokens | {"name": "t", "role": 0}                          | `role` must be one of [ADMIN
      /tokens | {"name": "t", "role": "VIEWER"}                   | needs a `site`
      /tokens | {"name": "t", "role": "VIEWER", "site": "nowhere"} | no site `nowhere`
      /tokens | {"name": "t", "role": "VIEWER", "site": "*"}      | lower-case letters
      /tokens | {"name": "t", "role": "VIEWER", "sites": [null]}  | `sites[]` is missing
      /tokens | {"name": "t", "role": "ADMIN", "site": "north"}   | sees every site
      /tokens | {"name": "a\\u0000", "role": "ADMIN"}             | one line
      /tokens | {"name": "System", "role": "ADMIN"}               | audit trail uses the name
      /tokens | {"name": "t", "role": "ADMIN", "expiresAt": "2001-01-01T00:00:00Z"} | `expiresAt`
      /users  | {"name": "u", "role": "ADMIN"}                    | needs a `password`
      /users  | {"name": "u", "role": "ADMIN", "providerId": ""}  | needs a `password`
      /users  | {"name": "u", "role": "ADMIN", "password": "short"} | 12 to 256 characters
      """)
  void aBadBodyIsToldItsCause(String path, String body, String cause) {
    assertThat(admin.post(path, body).problem(400)).contains(cause);
  }

  @Test
  void aBodyPastTheLimitIsRefusedWhetherOrNotItStatesItsLength() {
    byte[] large = new byte[(1 << 20) + 1];

    assertThat(
            admin
                .sendRaw("POST", "/sites", HttpRequest.BodyPublishers.ofByteArray(large))
                .problem(413))
        .contains("1,048,576");
    assertThat(admin.sendRaw("POST", "/sites", chunked(large)).problem(413)).contains("1,048,576");
    admin.sendRaw("POST", "/sites", chunked("{\"name\": \"chunked\"}".getBytes(UTF_8))).expect(201);
  }

  @Test
  void problemsStayProblemsWhateverTheClientAccepts() {
    admin.with("Accept", "application/pdf").get("/sessions/none").problem(404);
    admin.with("Content-Type", "text/plain").post("/sites", "north").problem(415);
    admin.send("DELETE", "/sessions", null).problem(405);
  }

  @Test
  void whatTheContainerRefusesIsAProblemToo() {
    assertThat(admin.with("X-Long", "x".repeat(17_000)).get("/sessions").problem(400))
        .contains("headers short");
    assertThat(admin.send("TRACE", "/sessions", null).problem(405)).contains("/v3/api-docs");
  }

  private static HttpRequest.BodyPublisher chunked(byte[] body) {
    return HttpRequest.BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(body));
  }
}
