package org.phaselock.api.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;
import tools.jackson.databind.JsonNode;

class ReviewTest {
  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final Client clinician = api.as(Role.CLINICIAN, site);

  @Test
  void aRunningSessionCanBeStoppedAndOnlyThenReviewed() {
    TestSession session =
        new TestSession(site, Sessions.start(200, "quiet")).sweeps(0, 10, 0).deliver();
    assertThat(
            clinician
                .post(session.path() + "/reviews", Map.of("decision", "ACCEPTED"))
                .problem(409))
        .contains("still recording");

    clinician.post(session.path() + "/stop", null).expect(202);
    assertThat(api.broker().sweepsOf(session.key()))
        .containsExactly(new SweepsMessage.StopRequest());
    session.end(Ending.STOPPED).deliver();

    assertThat(show(session).path("ending").asString()).isEqualTo("STOPPED");
    clinician
        .post(session.path() + "/reviews", Map.of("decision", "ACCEPTED", "recordHash", "stale"))
        .problem(409);
    clinician
        .post(
            session.path() + "/reviews",
            Map.of("decision", "ACCEPTED", "recordHash", show(session).path("recordHash")))
        .expect(201);
  }

  @Test
  void aStopThatTheBrokerDidNotTakeLeavesNoTrace() {
    TestSession session = new TestSession(site, Sessions.start(200, "quiet")).deliver();
    api.broker().setDown(true);
    try {
      clinician.post(session.path() + "/stop", null).problem(503);
    } finally {
      api.broker().setDown(false);
    }

    assertThat(api.admin().list("/audit?session=" + session.id(), "action"))
        .containsExactly("SESSION_STARTED");
    assertThat(show(session).path("stopRequestedAt").isNull()).isTrue();
  }

  @Test
  void nothingIsOverwritten() {
    TestSession session = api.finishedSession(site, "mistyped");
    String text = "<b>=1+1</b> 新生児 😴\nsecond line";
    String first =
        clinician
            .post(session.path() + "/notes", Map.of("text", text))
            .expect(201)
            .path("id")
            .asString();
    clinician
        .post(session.path() + "/notes", Map.of("text", "Awake.", "replaces", first))
        .expect(201);
    clinician.post(session.path() + "/reviews", Map.of("decision", "ACCEPTED")).expect(201);
    clinician
        .post(session.path() + "/reviews", TestSession.rejection("loud", Verdict.INCONCLUSIVE))
        .expect(201);
    clinician
        .post(
            session.path() + "/corrections",
            Map.of("reason", "Wrong label.", "subject", "right", "ageGroup", "NEONATE"))
        .expect(201);

    JsonNode shown = show(session);
    assertThat(shown.path("notes").findValuesAsString("text")).containsExactly(text, "Awake.");
    assertThat(shown.path("reviews").findValuesAsString("decision"))
        .containsExactly("ACCEPTED", "REJECTED");
    assertThat(shown.at("/review/dissents/0/verdict").asString()).isEqualTo("INCONCLUSIVE");
    assertThat(shown.at("/conditions/1/verdict").asString()).isEqualTo("PRESENT");
    assertThat(shown.at("/corrections/0/before/subject").asString()).isEqualTo("mistyped");
    assertThat(shown.path("ear").asString()).isEqualTo("LEFT");
    assertThat(clinician.list("/sessions?subject=right", "ageGroup")).containsExactly("NEONATE");
    assertThat(
            clinician
                .post(session.path() + "/replay", null)
                .expect(200)
                .path("matches")
                .asBoolean())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      notes       | {"text": " "}                             | 1 to 10,000 characters
      notes       | {"text": "a\\u0000"}                      | not text
      notes       | {"text": "\\ud83d"}                       | not text
      notes       | {"text": "a", "replaces": "00000000-0000-0000-0000-000000000000"} | a note of this session
      reviews     | {"decision": "REJECTED", "dissents": [{"condition": "lod", "verdict": "ABSENT"}]} | `lod`
      reviews     | {"decision": "ACCEPTED", "dissents": [{"condition": "loud", "verdict": "ABSENT"}]} | REJECTED
      reviews     | {"decision": "REJECTED", "dissents": [{"condition": "loud"}]} | `verdict` is missing
      corrections | {"reason": "r", "ear": "LEFT"}            | changes nothing
      corrections | {"reason": "r", "ageDays": -1}            | The age must be
      corrections | {"reason": "r", "ageDays": 2.5}           | whole number
      corrections | {"subject": "s"}                          | `reason` is missing
      """)
  void badAmendmentsAreRefused(String route, String body, String cause) {
    assertThat(
            clinician
                .post(api.finishedSession(site, "s-1").path() + "/" + route, body)
                .problem(400))
        .contains(cause);
  }

  private JsonNode show(TestSession session) {
    return clinician.get(session.path()).expect(200);
  }
}
