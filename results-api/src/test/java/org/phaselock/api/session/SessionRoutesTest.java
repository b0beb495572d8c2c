package org.phaselock.api.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.Stimulus;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.Client;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SweepsMessage;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SessionRoutesTest {
  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final Client viewer = api.as(Role.VIEWER, site);

  @Test
  void pagesHoldEachSessionOnceThoughSomeStartTogetherAndNewOnesCome() {
    List<String> newestFirst = new ArrayList<>();
    for (int i = 0; i < 7; i++) {
      newestFirst.add(0, startedAt("s-" + i, "2026-03-0" + (1 + i / 3) + "T10:00:00Z").id());
    }

    List<String> seen = new ArrayList<>();
    String cursor = "";
    do {
      JsonNode page = viewer.get("/sessions?limit=2&cursor=" + cursor).expect(200);
      page.path("items").forEach(item -> seen.add(item.path("id").asString()));
      cursor = page.path("next").stringValue();
      startedAt("later", "2026-04-01T10:00:00Z");
    } while (cursor != null);

    assertThat(seen).isEqualTo(newestFirst);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      subject=Zo%C3%AB_7                | Zoë_7
      subject=Zo                        |
      q=zO                              | Zoë_7
      q=_                               | Zoë_7
      q=%25                             |
      q='--                             |
      state=FINISHED                    | heard
      state=RECORDING,INTERRUPTED       | Zoë_7
      verdict=PRESENT                   | heard
      verdict=ABSENT                    |
      protocol=other                    |
      from=2026-03-01&to=2026-03-01     | Zoë_7
      to=2026-03-01T23:30:00Z           | heard
      from=2026-03-02T00:30:00+01:00    | Zoë_7
      review=ACCEPTED                   | heard
      review=NONE&state=&verdict=&site= | Zoë_7
      """,
      quoteCharacter = '"')
  void filters(String query, String subject) {
    api.admin()
        .post(
            api.finishedSession(site, "heard").path() + "/reviews", Map.of("decision", "ACCEPTED"))
        .expect(201);
    startedAt("Zoë_7", "2026-03-01T23:30:00Z");

    assertThat(viewer.list("/sessions?" + query, "subject"))
        .isEqualTo(Stream.ofNullable(subject).toList());
  }

  @Test
  void aPollIsAnsweredFromTheVersionAndAuditedOnce() {
    TestSession session =
        new TestSession(site, Sessions.start(200, "quiet")).sweeps(0, 10, 0).deliver();
    Client polling = viewer.with("If-None-Match", viewer.get(session.path()).header("ETag"));

    assertThat(polling.get(session.path()).status()).isEqualTo(304);
    session.sweeps(0, 10, 0).deliver();
    JsonNode changed = polling.get(session.path()).expect(200);

    assertThat(changed.at("/conditions/0/accepted").asInt()).isEqualTo(20);
    assertThat(changed.at("/conditions/0/verdict").isNull()).isTrue();
    assertThat(api.admin().list("/audit?action=SESSION_READ&session=" + session.id(), "actor"))
        .containsExactly("viewer");
  }

  @Test
  void aTraceGoesOnFromItsCursorAndThinsToItsEnds() {
    TestSession session =
        new TestSession(site, Sessions.start(200, "quiet")).sweeps(0, 10, 0).deliver();
    String trace = session.path() + "/conditions/0/trace";
    String cursor = viewer.get(trace).expect(200).path("next").asString();

    session.sweeps(0, 3, 0).end(Ending.STOPPED).deliver();

    assertThat(viewer.list(trace + "?cursor=" + cursor, "sweep")).containsExactly("11", "12", "13");
    assertThat(viewer.list(trace + "?points=3", "sweep")).containsExactly("1", "7", "13");
    assertThat(viewer.get(trace).expect(200).path("next").isNull()).isTrue();
    assertThat(viewer.get(trace + "?points=1").problem(400)).contains("`points`");
    assertThat(viewer.get(session.path() + "/conditions/1/trace").problem(404)).contains("0 to 0");
  }

  @Test
  void theWaveformFollowsTheSweepsAndIsTheAnalysisOwn() {
    TestSession session = new TestSession(site, Sessions.start(200, "loud")).deliver();
    String route = session.path() + "/conditions/0/waveform";
    assertThat(viewer.get(route).expect(200).path("waveform").isNull()).isTrue();

    for (int count : List.of(6, 100)) {
      session.sweeps(0, count, 3).deliver();
      Client.Answer answer = viewer.get(route);

      assertThat(answer.expect(200).path("waveform"))
          .isEqualTo(JsonMapper.shared().valueToTree(session.analysis().condition(0).waveform()));
      assertThat(viewer.with("If-None-Match", answer.header("ETag")).get(route).status())
          .isEqualTo(304);
    }
    assertThat(session.analysis().condition(0).sweepsSeen())
        .as("some sweeps came after the verdict")
        .isLessThan(106);
  }

  @Test
  void aCrowdSeesTrueEarlierAveragesAndEachFinalOneAtOnce() {
    int many = 20 * Runtime.getRuntime().availableProcessors();
    List<TestSession> crowd =
        Stream.generate(() -> new TestSession(site, Sessions.start(200, "quiet")).sweeps(0, 4, 0))
            .limit(many)
            .map(TestSession::deliver)
            .toList();
    crowd.forEach(other -> viewer.get(other.path() + "/conditions/0/waveform").expect(200));
    TestSession session =
        new TestSession(site, Sessions.start(200, "quiet")).sweeps(0, 4, 0).deliver();
    String route = session.path() + "/conditions/0/waveform";
    JsonNode early = viewer.get(route).expect(200);

    session.sweeps(0, 4, 0).deliver();
    JsonNode held = viewer.get(route).expect(200);
    JsonNode latest = JsonMapper.shared().valueToTree(session.analysis().condition(0).waveform());
    assertThat(held.path("waveform"))
        .isEqualTo(held.path("sweeps").asInt() == 4 ? early.path("waveform") : latest);

    session.end(Ending.STOPPED).deliver();
    JsonNode last = viewer.get(route).expect(200);
    assertThat(last.path("sweeps").asInt()).isEqualTo(8);
    assertThat(last.path("waveform")).isEqualTo(latest);
    for (TestSession other : crowd) {
      viewer.get(other.end(Ending.STOPPED).deliver().path() + "/conditions/0/waveform").expect(200);
    }
  }

  @Test
  void onlyThePlanCarriesTheStimulus() {
    SweepsMessage.Start start = Sessions.start(10, "quiet");
    JsonNode plan = JsonMapper.shared().valueToTree(start.plan());
    Condition plain = start.plan().conditions().get(0).condition();
    Measurement measurement = plain.measurement();
    Target.Ffr played =
        new Target.Ffr(
            Contour.glide(120, 150, 130),
            2,
            10,
            130.0,
            new Stimulus(2000, new float[] {0.5f, -0.25f}));
    Condition condition =
        new Condition(
            plain.name(),
            plain.placement(),
            plain.triggers(),
            plain.preparation(),
            new Measurement(played, measurement.window(), null, measurement.response(), null, null),
            plain.stopRule());
    TestSession session =
        new TestSession(
                site,
                new SweepsMessage.Start(
                    new SessionPlan(
                        "glide", List.of(new ConditionPlan(condition, 2000, List.of()))),
                    start.details()))
            .deliver();

    assertThat(viewer.get(session.path()).expect(200).path("plan")).isEqualTo(plan);
    assertThat(viewer.get(session.path() + "/plan").expect(200).findValue("samples").toString())
        .isEqualTo("[0.5,-0.25]");
  }

  private TestSession startedAt(String subject, String time) {
    SessionDetails details =
        new SessionDetails(
            subject, null, null, null, null, null, "test", true, "0.1.0", Instant.parse(time));
    return new TestSession(
            site, new SweepsMessage.Start(Sessions.start(10, "quiet").plan(), details))
        .deliver();
  }
}
