package org.phaselock.api.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import tools.jackson.databind.JsonNode;

class IngestTest {
  private final TestApi api = TestApi.shared();
  private final String site = api.newSite();
  private final Ingest ingest = api.bean(Ingest.class);
  private final SweepsMessage.Start start = Sessions.start(200, "silent", "loud");

  @Test
  void aFinishedSessionShowsTheAnalysisResultsAndTellsItsAgent() {
    TestSession session = api.finishedSession(site, "s-1");

    JsonNode shown = show(session);
    assertThat(shown.path("state").asString()).isEqualTo("FINISHED");
    assertThat(shown.path("site").asString()).isEqualTo(site);
    assertThat(shown.path("subject").asString()).isEqualTo("s-1");
    assertThat(shown.at("/conditions/0/verdict").asString()).isEqualTo("INCONCLUSIVE");
    assertThat(shown.at("/conditions/0/accepted").asInt()).isEqualTo(58);
    assertThat(shown.at("/conditions/0/rejected").asInt()).isEqualTo(2);
    assertThat(shown.at("/conditions/0/pitch/3/sweeps").asInt()).isEqualTo(50);
    assertThat(shown.at("/conditions/1/verdict").asString()).isEqualTo("PRESENT");
    assertThat(shown.at("/conditions/1/statistics/hotelling/t2").asDouble())
        .isEqualTo(session.reports().get(1).result().statistics().hotelling().t2());
    assertThat(shown.at("/summary/thresholds/0/level").asDouble()).isEqualTo(40);
    assertThat(told(session))
        .containsExactly(new StopsMessage.Results(SessionState.FINISHED, session.reports()));
  }

  @Test
  void resultsWaitForTheirSweeps() {
    TestSession session = new TestSession(site, start).sweeps(0, 30, 0).end(Ending.SOURCE_ENDED);
    List<Received> sweeps = session.messages(Topic.SWEEPS);

    ingest.store(session.messages(Topic.MODELS));
    ingest.store(sweeps.subList(0, 30));
    assertThat(state(session)).isEqualTo("RECORDING");
    assertThat(told(session)).isEmpty();

    ingest.store(sweeps.subList(30, 31));
    assertThat(state(session)).isEqualTo("FINISHED");
    assertThat(told(session)).hasSize(1);
  }

  @Test
  void anyInterleavingWithRepeatsStoresTheSameSession() {
    JsonNode undisturbed = show(interruptedAndResumed().deliver());
    for (int seed = 0; seed < 8; seed++) {
      TestSession session = interruptedAndResumed();
      deliverAtRandom(session, new Random(seed));

      assertThat(state(session)).as("seed %d", seed).isEqualTo("FINISHED");
      assertThat(show(session).path("conditions"))
          .as("seed %d", seed)
          .isEqualTo(undisturbed.path("conditions"));
      assertThat(api.admin().list(session.path() + "/conditions/0/trace", "accepted"))
          .isEqualTo(IntStream.rangeClosed(1, 48).mapToObj(Integer::toString).toList());
      assertThat(replay(session).path("matches").asBoolean()).as("seed %d", seed).isTrue();
      assertThat(told(session))
          .containsOnly(new StopsMessage.Results(SessionState.FINISHED, session.reports()));
    }
  }

  private TestSession interruptedAndResumed() {
    return new TestSession(site, start)
        .sweeps(0, 20, 0)
        .sweeps(1, 10, 3)
        .vanish()
        .open()
        .sweeps(0, 30, 0)
        .sweeps(1, 60, 3)
        .end(Ending.SOURCE_ENDED);
  }

  /** Each topic goes at its own pace, and now and then steps back, as after a crash. */
  private void deliverAtRandom(TestSession session, Random random) {
    List<List<Received>> topics =
        Stream.of(Topic.SWEEPS, Topic.DETECTIONS, Topic.MODELS).map(session::messages).toList();
    int[] next = new int[topics.size()];
    while (IntStream.range(0, next.length).anyMatch(t -> next[t] < topics.get(t).size())) {
      List<Received> batch = new ArrayList<>();
      for (int part = random.nextInt(3); part >= 0; part--) {
        int t = random.nextInt(next.length);
        int size = topics.get(t).size();
        int from =
            random.nextInt(5) == 0 ? Math.max(0, next[t] - random.nextInt(size / 2)) : next[t];
        next[t] = Math.min(size, from + 1 + random.nextInt(size / 2));
        batch.addAll(topics.get(t).subList(from, next[t]));
      }
      ingest.store(batch);
    }
  }

  @Test
  void aSessionWhoseAgentVanishedStillTakesItsLateSpool() {
    TestSession session = new TestSession(site, start).sweeps(1, 4, 3).vanish().deliver();
    assertThat(state(session)).isEqualTo("INTERRUPTED");
    assertThat(show(session).path("provisional").asBoolean()).isTrue();
    assertThat(told(session)).as("the agent must keep its spool").isEmpty();
    assertThat(replay(session).path("matches").asBoolean()).isTrue();
    api.admin().post(session.path() + "/reviews", Map.of("decision", "REJECTED")).expect(201);

    session.open().sweeps(1, 90, 3).end(Ending.SOURCE_ENDED).deliver();

    assertThat(state(session)).isEqualTo("FINISHED");
    assertThat(show(session).at("/conditions/1/verdict").asString()).isEqualTo("PRESENT");
    assertThat(show(session).path("review").isNull())
        .as("the review was of other results")
        .isTrue();
    assertThat(api.admin().list("/audit?session=" + session.id(), "action"))
        .containsSubsequence(
            "SESSION_FINISHED", "SESSION_RESUMED", "SESSION_INTERRUPTED", "SESSION_STARTED");
    assertThat(replay(session).path("matches").asBoolean()).isTrue();
  }

  @Test
  void finalResultsStandWhateverComesLater() {
    TestSession session =
        new TestSession(site, start).sweeps(0, 10, 0).end(Ending.STOPPED).deliver();
    JsonNode before = show(session);

    new TestSession(session.key(), start).sweeps(0, 80, 3).end(Ending.SOURCE_ENDED).deliver();

    assertThat(show(session)).isEqualTo(before);
    assertThat(told(session))
        .hasSize(2)
        .containsOnly(new StopsMessage.Results(SessionState.FINISHED, session.reports()));
  }

  @Test
  void anotherRecordingUnderATakenIdIsRefused() {
    TestSession first = api.finishedSession(site, "first");

    new TestSession(first.key(), start).deliver();

    assertThat(told(first)).last().isInstanceOf(StopsMessage.Refusal.class);
    assertThat(show(first).path("subject").asString()).isEqualTo("first");
  }

  @Test
  void lostSweepsAreAskedForAgain() {
    TestSession session = new TestSession(site, start).sweeps(0, 30, 0).end(Ending.SOURCE_ENDED);
    List<Received> sweeps = session.messages(Topic.SWEEPS);
    ingest.store(session.messages(Topic.MODELS));

    ingest.store(sweeps.subList(10, sweeps.size()));
    assertThat(told(session)).containsExactly(new StopsMessage.Resend());

    ingest.store(sweeps);
    assertThat(state(session)).isEqualTo("FINISHED");
  }

  @Test
  void aRefusedSessionSaysWhyAndCanBeSentAgain() {
    TestSession session = new TestSession(site, start).models(new Refused("No room.")).deliver();
    assertThat(state(session)).isEqualTo("INTERRUPTED");
    assertThat(show(session).path("refusal").asString()).isEqualTo("No room.");

    session.open().sweeps(0, 5, 0).end(Ending.SOURCE_ENDED).deliver();
    assertThat(state(session)).isEqualTo("FINISHED");
    assertThat(show(session).path("refusal").isNull()).isTrue();
  }

  @Test
  void badMessagesAreSetAsideAndTheRestIsStored() {
    TestSession session =
        new TestSession(site, start)
            .add(Topic.SWEEPS, "not a message".getBytes(UTF_8))
            .add(Topic.SWEEPS, null)
            .send(
                new SweepsMessage.Data(
                    new Sweep(0, 1, Polarity.POSITIVE, null, new float[7], null)))
            .send(new SweepsMessage.Data(Sessions.sweep(9, 1, 0)))
            .models(new Refused("A reason that PostgreSQL cannot hold: \0"))
            .sweeps(0, 12, 0)
            .end(Ending.SOURCE_ENDED);
    Stream.of(Topic.SWEEPS, Topic.MODELS)
        .map(session::messages)
        .forEach(
            messages -> {
              ingest.store(messages.subList(0, 2));
              ingest.store(messages);
            });

    assertThat(state(session)).isEqualTo("FINISHED");
    assertThat(replay(session).path("matches").asBoolean()).isTrue();
    assertThat(api.admin().list("/set-aside?site=" + site, "reason"))
        .hasSize(5)
        .anyMatch(reason -> reason.contains("has 7 samples"))
        .anyMatch(reason -> reason.contains("no condition 9"))
        .anyMatch(reason -> reason.contains("13 bytes"));
    assertThat(api.admin().get("~/actuator/prometheus").text())
        .containsPattern("phaselock_messages_set_aside_total.*} [1-9]");
  }

  @Test
  void resultsAreSentAgainIfTheBrokerWasDown() {
    TestSession session = new TestSession(site, start).sweeps(0, 5, 0).end(Ending.SOURCE_ENDED);
    api.broker().setDown(true);
    try {
      assertThatThrownBy(session::deliver).isInstanceOf(Problem.class);
    } finally {
      api.broker().setDown(false);
    }

    assertThat(told(session.deliver())).hasSize(1);
  }

  @Test
  void aFailingDatabaseIsWaitedForAndNothingIsSetAside() {
    TestSession session = new TestSession(site, start).sweeps(0, 5, 0).end(Ending.SOURCE_ENDED);
    api.database().sql("revoke insert on sweep_chunks from phaselock_app").update();
    try {
      assertThatThrownBy(session::deliver).hasRootCauseInstanceOf(SQLException.class);
    } finally {
      api.database().sql("grant insert on sweep_chunks to phaselock_app").update();
    }
    assertThat(told(session)).isEmpty();

    assertThat(state(session.deliver())).isEqualTo("FINISHED");
    assertThat(api.admin().list("/set-aside?site=" + site, "reason")).isEmpty();
  }

  @Test
  void progressPastAProvisionalEndIsShownBeforeTheSessionIsReopened() {
    TestSession session = new TestSession(site, start).sweeps(1, 4, 3).vanish().deliver();

    ingest.store(session.open().sweeps(1, 90, 3).messages(Topic.DETECTIONS));

    assertThat(state(session)).isEqualTo("RECORDING");
    assertThat(show(session).at("/conditions/1/verdict").asString()).isEqualTo("PRESENT");
  }

  private JsonNode show(TestSession session) {
    return api.admin().get(session.path()).expect(200);
  }

  private JsonNode replay(TestSession session) {
    return api.admin().post(session.path() + "/replay", null).expect(200);
  }

  private String state(TestSession session) {
    return show(session).path("state").asString();
  }

  private List<StopsMessage> told(TestSession session) {
    return api.broker().stopsOf(session.key());
  }
}
