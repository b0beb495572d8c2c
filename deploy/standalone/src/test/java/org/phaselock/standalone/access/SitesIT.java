package org.phaselock.standalone.access;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.api.Client;
import org.phaselock.api.RouteWalk;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.Patience;
import org.phaselock.standalone.harness.RawAgent;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.TestPlatform;
import org.springframework.core.NestedExceptionUtils;

/** Two clinics on one server. */
class SitesIT {
  private static final TestPlatform PLATFORM = TestPlatform.shared();
  private static final Api API = PLATFORM.api();
  private static final Connection NORTH = API.createSite("sites-north");
  private static final Connection SOUTH = API.createSite("sites-south");

  @Test
  void everyRouteAdmitsOnlyItsRolesAndSites() throws IOException {
    SessionKey session = new SessionKey(NORTH.site(), RecordedSession.at(NORTH, "walked-subject"));
    Client anonymous = new Client(PLATFORM.url());

    new RouteWalk(anonymous, anonymous.withToken(API.token()), session, SOUTH.site()).run();
  }

  @Test
  void anAgentWritesOnlyItsOwnSweepsAndReadsOnlyItsOwnStops() {
    List<String> writable = new ArrayList<>();
    List<String> readable = new ArrayList<>();
    for (String site : List.of(NORTH.site(), SOUTH.site())) {
      for (Topic kind : Topic.values()) {
        String topic = kind.of(site);
        if (isAllowed(() -> write(NORTH, topic))) {
          writable.add(topic);
        }
        if (isAllowed(() -> read(NORTH, topic))) {
          readable.add(topic);
        }
      }
    }

    assertThat(writable).containsExactly("phaselock.sites-north.sweeps");
    assertThat(readable).containsExactly("phaselock.sites-north.stops");
  }

  @Test
  void anAgentLearnsOfNoOtherSiteAndMakesNoTopic() throws InterruptedException, ExecutionException {
    try (Admin agent = Admin.create(NORTH.broker().clientSettings())) {
      assertThat(agent.listTopics().names().get())
          .containsExactlyInAnyOrder(Topic.SWEEPS.of(NORTH.site()), Topic.STOPS.of(NORTH.site()));
      assertThatThrownBy(
              () ->
                  agent
                      .createTopics(
                          List.of(new NewTopic(Topic.SWEEPS.of("invented"), 1, (short) 1)))
                      .all()
                      .get())
          .hasCauseInstanceOf(AuthorizationException.class);
    }
  }

  @Test
  void anOldCredentialStopsWorkingEvenOnAConnectionThatIsOpen() {
    Connection first = API.createSite("sites-rotating");
    try (RawAgent open = new RawAgent(first)) {
      open.send(RawAgent.newSession(), new SweepsMessage.Heartbeat(List.of(0)));

      Connection second =
          Connection.parse(
              API.post("/sites/sites-rotating/credential", null)
                  .expect(201)
                  .json()
                  .get("connection")
                  .asString());

      Patience.waiting()
          .until(
              () ->
                  !isAllowed(
                      () ->
                          open.send(
                              RawAgent.newSession(), new SweepsMessage.Heartbeat(List.of(0)))));
      assertThat(isAllowed(() -> write(first, Topic.SWEEPS.of(first.site())))).isFalse();
      API.awaitState(RecordedSession.at(second, "after-rotation"), SessionState.FINISHED);

      API.delete("/sites/sites-rotating/credential").expect(204);
      Patience.waiting()
          .until(() -> !isAllowed(() -> write(second, Topic.SWEEPS.of(second.site()))));
    }
  }

  @Test
  void aCliniciansStopReachesTheAgentAndTheRecordReplays() {
    String session = RawAgent.newSession();
    Api clinician = API.as("south-clinician", "CLINICIAN", SOUTH.site());
    try (RawAgent agent = new RawAgent(SOUTH)) {
      agent.send(session, Sessions.start(500, "silent"));
      agent.sendSweeps(session, 0, 1, 40, 0);
      agent.sendBytes(session, "no message".getBytes(UTF_8));
      clinician.await(
          "/sessions/" + session, json -> json.get("state").asString().equals("RECORDING"));

      clinician.post("/sessions/" + session + "/stop", null).expect(202);

      assertThat(agent.await(session, StopsMessage.Stop.class))
          .isEqualTo(new StopsMessage.Stop(0, Verdict.INCONCLUSIVE, 40));
      assertThat(agent.await(session, StopsMessage.Results.class).state())
          .isEqualTo(SessionState.FINISHED);
    }
    Results.assertReplays(clinician, session);
    assertThat(
            API.get("/audit?action=STOP_REQUESTED&session=" + session)
                .json()
                .findValuesAsString("actor"))
        .containsExactly("south-clinician");
    assertThat(
            API.await("/set-aside?session=" + session, page -> !page.get("items").isEmpty())
                .findValuesAsString("topic"))
        .containsExactly(Topic.SWEEPS.of(SOUTH.site()));
  }

  private static void write(Connection agent, String topic) {
    try (var producer =
        new KafkaProducer<>(
            agent.broker().clientSettings(),
            new ByteArraySerializer(),
            new ByteArraySerializer())) {
      producer
          .send(
              new ProducerRecord<>(
                  topic,
                  RawAgent.newSession().getBytes(UTF_8),
                  SweepsMessage.CODEC.encode(new SweepsMessage.Heartbeat(List.of(0)))))
          .get();
    } catch (InterruptedException | ExecutionException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Fetches until the broker has answered a fetch, which alone tells the reader's lag. */
  private static void read(Connection agent, String topic) {
    TopicPartition partition = new TopicPartition(topic, 0);
    try (var consumer =
        new KafkaConsumer<>(
            agent.broker().clientSettings(),
            new ByteArrayDeserializer(),
            new ByteArrayDeserializer())) {
      consumer.assign(List.of(partition));
      consumer.seek(partition, 0);
      Patience.waiting()
          .until(
              () -> {
                consumer.poll(Duration.ofMillis(100));
                return consumer.metrics().entrySet().stream()
                    .anyMatch(metric -> metric.getKey().name().equals("records-lag"));
              });
    }
  }

  private static boolean isAllowed(Runnable attempt) {
    try {
      attempt.run();
      return true;
    } catch (RuntimeException e) {
      Throwable cause = NestedExceptionUtils.getMostSpecificCause(e);
      if (cause instanceof AuthorizationException || cause instanceof SaslAuthenticationException) {
        return false;
      }
      throw e;
    }
  }
}
