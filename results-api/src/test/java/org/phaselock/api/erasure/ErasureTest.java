package org.phaselock.api.erasure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.Topic;
import tools.jackson.databind.JsonNode;

class ErasureTest {
  private static final String SUBJECT = "to-be-erased";

  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();

  @Test
  void anErasedSubjectLeavesNothingButAValidChain() {
    TestSession finished =
        api.finishedSession(site, SUBJECT).add(Topic.SWEEPS, new byte[] {1}).deliver();
    TestSession running =
        new TestSession(
                site,
                Sessions.start(
                    SUBJECT, new StopRule(0.01, 50, StopRule.StopOn.COUNT, null, 0.8), "quiet"))
            .sweeps(0, 5, 0)
            .deliver();
    TestSession other = api.finishedSession(site, "someone-else");
    api.admin().post(finished.path() + "/notes", Map.of("text", "About " + SUBJECT)).expect(201);
    api.admin().get("/sessions?subject=" + SUBJECT).expect(200);
    assertThat(tablesThatName(SUBJECT)).containsExactly("amendments", "sessions", "starts");
    long number =
        api.database()
            .sql("select number from sessions where id = ?")
            .param(finished.id())
            .query(Long.class)
            .single();

    JsonNode erased =
        api.admin().post("/erasures", Map.of("site", site, "subject", SUBJECT)).expect(200);
    running.sweeps(0, 5, 0).open().deliver();

    assertThat(erased.path("sessions").valueStream().map(JsonNode::asString))
        .containsExactly(finished.id(), running.id());
    assertThat(tablesThatName(SUBJECT)).isEmpty();
    assertThat(
            api.database()
                .sql("select count(*) from sweep_chunks where session = ?")
                .param(number)
                .query(Long.class)
                .single())
        .isZero();
    assertThat(api.admin().list("/sessions?site=" + site, "id")).containsExactly(other.id());
    assertThat(api.admin().list("/set-aside?site=" + site, "reason")).isEmpty();
    assertThat(api.broker().stopsOf(running.key()))
        .isNotEmpty()
        .allMatch(StopsMessage.Refusal.class::isInstance);
    assertThat(api.admin().list("/audit?session=" + finished.id(), "action"))
        .startsWith("SESSION_ERASED");
    assertThat(api.admin().get("/audit/verification").expect(200).path("faults")).isEmpty();
  }

  private List<String> tablesThatName(String text) {
    return api
        .database()
        .sql("select tablename from pg_tables where schemaname = 'public' order by 1")
        .query(String.class)
        .list()
        .stream()
        .filter(
            table ->
                api.database()
                    .sql(
                        "select exists (select from "
                            + table
                            + " t where strpos(t::text, ?) > 0 or strpos(t::text, ?) > 0)")
                    .params(text, HexFormat.of().formatHex(text.getBytes(UTF_8)))
                    .query(Boolean.class)
                    .single())
        .toList();
  }
}
