package org.phaselock.api.integrity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.Client;
import org.phaselock.api.Tampering;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.Sessions;
import tools.jackson.databind.JsonNode;

class TamperingTest {
  private final TestApi api = TestApi.shared();
  private final Client auditor = api.as(Role.AUDITOR);
  private final Tampering tampering = new Tampering(api.database());
  private final TestSession session = api.finishedSession(api.newSite(), "s-1");
  private final long number =
      api.database()
          .sql("select number from sessions where id = ?")
          .param(session.id())
          .query(Long.class)
          .single();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      sweep_chunks | session = # and condition = 0 | data = set_byte(data, 500, get_byte(data, 500) # 1)
      sweep_chunks | session = # and condition = 1 | data = set_byte(data, length(data) - 100, 7)
      sweep_chunks | session = # and condition = 1 | data = substr(data, 1, 99), digest = sha256(substr(data, 1, 99))
      sweep_chunks | session = # and condition = 0 |
      conditions   | session = # and position = 0  | verdict = 'PRESENT'
      conditions   | session = # and position = 0  | verdict = 'MAYBE'
      conditions   | session = # and position = 0  | (result, verdict) = (select result, verdict from conditions where session = # and position = 1)
      conditions   | session = # and position = 1  | tracking = null
      conditions   | session = # and position = 1  | sweeps_stored = 3
      conditions   | session = # and position = 0  |
      conditions   | session = # and position = 1  |
      starts       | session = #                   | message = 'x'
      sessions     | number = #                    | subject = 'another'
      sessions     | number = #                    | state = 'INTERRUPTED'
      sessions     | number = #                    | review = 'ACCEPTED'
      amendments   | session = #                   | content = replace(content, 'Asleep', 'Awake')
      amendments   | session = #                   |
      """)
  void replayReportsAChangedSession(String table, String rows, String change) {
    api.admin().post(session.path() + "/notes", Map.of("text", "Asleep.")).expect(201);
    assertThat(replay().path("matches").asBoolean()).isTrue();

    tampering.during(
        table,
        rows.replace("= #", "= " + number),
        change == null ? null : change.replace("= #", "= " + number),
        () -> {
          assertThat(replay().path("matches").asBoolean()).isFalse();
          assertThat(replay().path("faults")).isNotEmpty();
        });
  }

  @Test
  void replayFindsAVerdictThatWasSealedButDoesNotFollowFromItsSweeps() {
    TestSession forged =
        new TestSession(session.key().site(), Sessions.start(120, "silent", "loud"))
            .sweeps(0, 60, 0)
            .sweeps(1, 100, 0)
            .models(new ModelsMessage.Closed(Ending.SOURCE_ENDED, false, session.reports()))
            .deliver();

    JsonNode replay = auditor.post(forged.path() + "/replay", null).expect(200);

    assertThat(replay.path("matches").asBoolean()).isFalse();
    assertThat(replay.path("faults")).isEmpty();
    assertThat(replay.at("/conditions/0/differences")).isEmpty();
    assertThat(replay.at("/conditions/1/differences").valueStream().map(JsonNode::asString))
        .contains("verdict", "statistics.hotelling.t2");
  }

  @Test
  void verificationNamesTheSessionsThatWereChangedOrHidden() {
    tampering.during(
        "sweep_chunks",
        "session = " + number,
        "data = data || 'x'::bytea",
        () ->
            assertThat(verify("").path("faults").findValuesAsString("session"))
                .containsExactly(session.id()));
    tampering.during(
        "sessions",
        "number = " + number,
        "state = 'RECORDING', record_hash = null, ending = null",
        () ->
            assertThat(verify("?sweeps=false").path("faults").findValuesAsString("session"))
                .containsExactly(session.id()));
    tampering.during(
        "sessions",
        "number = " + number,
        "id = 'renamed'",
        () ->
            assertThat(verify("?sweeps=false").path("faults").findValuesAsString("message"))
                .anyMatch(message -> message.contains("never erased")));

    assertThat(verify("").path("intact").asBoolean()).isTrue();
  }

  @Test
  void verificationNamesAnEntryThatWasChangedOrDeleted() {
    long entry =
        auditor
            .get("/audit?action=SESSION_FINISHED&session=" + session.id())
            .expect(200)
            .at("/items/0/number")
            .asLong();

    tampering.during(
        "audit",
        "number = " + entry,
        null,
        () ->
            assertThat(verify("?sweeps=false").at("/faults/0/message").asString())
                .contains("ends at entry " + (entry - 1)));
    tampering.during(
        "audit",
        "number = " + entry,
        "actor = 'someone'",
        () -> assertThat(verify("?sweeps=false").at("/faults/0/entry").asLong()).isEqualTo(entry));
    tampering.during(
        "audit",
        "number = " + entry,
        null,
        () ->
            assertThat(verify("?sweeps=false").at("/faults/0/message").asString())
                .contains("missing"));
  }

  @Test
  void aKeptHeadShowsAChainThatWasShortenedAndMended() {
    auditor.get(session.path()).expect(200);
    JsonNode head = auditor.get("/audit/head").expect(200);
    String kept =
        "?sweeps=false&number=" + head.path("number") + "&hash=" + head.path("hash").asString();

    api.database()
        .sql("delete from audit where number = ?")
        .param(head.path("number").asLong())
        .update();
    api.database()
        .sql(
            "update audit_head set (number, hash) = (select number, hash from audit order by number desc limit 1)")
        .update();

    assertThat(verify("?sweeps=false").path("intact").asBoolean())
        .as("the chain alone cannot tell")
        .isTrue();
    assertThat(verify(kept).at("/faults/0/message").asString()).contains("rewritten or shortened");
    JsonNode later = auditor.get("/audit/head").expect(200);
    assertThat(
            verify(
                    "?sweeps=false&number="
                        + later.path("number")
                        + "&hash="
                        + later.path("hash").asString())
                .path("intact")
                .asBoolean())
        .isTrue();
  }

  private JsonNode replay() {
    return auditor.post(session.path() + "/replay", null).expect(200);
  }

  private JsonNode verify(String query) {
    return auditor.get("/audit/verification" + query).expect(200);
  }
}
