package org.phaselock.modeling;

import static org.assertj.core.api.Assertions.assertThat;

import io.micrometer.core.instrument.simple.SimpleMeterRegistry;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.apache.kafka.streams.TestInputTopic;
import org.apache.kafka.streams.TopologyTestDriver;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.Codec;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.SessionReporter;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;

class PitchModelerTest {
  private static final SweepsMessage.Start START =
      Sessions.start("s-1", new StopRule(0.01, 120, StopRule.StopOn.COUNT, null, 0.8), "glide");

  private final TopologyTestDriver driver =
      new TopologyTestDriver(PitchModeler.topology(new SimpleMeterRegistry()));
  private final TestInputTopic<String, byte[]> detections =
      driver.createInputTopic(
          Topic.DETECTIONS.of("north"), new StringSerializer(), new ByteArraySerializer());
  private final SessionReporter offline =
      new SessionReporter(START.plan(), START.details().ageGroup(), false);
  private final List<DetectionsMessage> session = new ArrayList<>();

  @BeforeEach
  void analyse() {
    ConditionAnalysis condition = offline.session().condition(0);
    session.add(new Opened(START));
    for (int number = 1; !condition.finished(); number++) {
      Sweep sweep = Sessions.sweep(0, number, 1);
      offline.accept(sweep);
      if (sweep.accepted() && Checkpoints.includes(condition.accepted())) {
        session.add(
            new DetectionsMessage.Checkpoint(
                0,
                START.plan().conditions().get(0),
                START.details().ageGroup(),
                condition.accepted(),
                condition.elapsedSeconds(),
                condition.average()));
      }
    }
    session.add(
        new DetectionsMessage.Closed(Ending.SOURCE_ENDED, false, offline.session().results()));
  }

  @AfterEach
  void close() {
    driver.close();
  }

  private void send(List<DetectionsMessage> messages) {
    messages.forEach(message -> detections.pipeInput("s", DetectionsMessage.CODEC.encode(message)));
  }

  private <T> List<T> read(Topic topic, Codec<T> codec) {
    return driver
        .createOutputTopic(topic.of("north"), new StringDeserializer(), new ByteArrayDeserializer())
        .readValuesToList()
        .stream()
        .map(codec::decode)
        .toList();
  }

  @Test
  void aSessionClosesWithTheTrackingThatOfflineAnalysisGives() {
    send(session);

    List<ModelsMessage> models = read(Topic.MODELS, ModelsMessage.CODEC);
    assertThat(offline.reports().get(0).tracking().trend()).isNotNull();
    assertThat(models).hasSize(7).first().isInstanceOf(Opened.class);
    assertThat(models)
        .last()
        .isEqualTo(new ModelsMessage.Closed(Ending.SOURCE_ENDED, false, offline.reports()));
    assertThat(read(Topic.STOPS, StopsMessage.CODEC))
        .last()
        .isEqualTo(new StopsMessage.Tracked(0, offline.reports().get(0).tracking()));
  }

  @Test
  void messagesThatComeAgainAfterACrashAreAnsweredTheSame() {
    send(session);
    List<ModelsMessage> first = read(Topic.MODELS, ModelsMessage.CODEC);

    send(session.subList(session.size() - 2, session.size()));

    assertThat(read(Topic.MODELS, ModelsMessage.CODEC))
        .isEqualTo(first.subList(first.size() - 2, first.size()));
  }

  @Test
  void aBadMessageIsSetAsideAndTheNextIsMeasured() {
    detections.pipeInput("s", new byte[] {-1});
    send(
        List.of(
            new DetectionsMessage.Checkpoint(
                0, START.plan().conditions().get(0), null, 1, null, new double[2])));
    send(session);

    List<ModelsMessage> models = read(Topic.MODELS, ModelsMessage.CODEC);
    assertThat(models.subList(0, 2)).hasOnlyElementsOfType(SetAside.class);
    assertThat(models)
        .last()
        .isEqualTo(new ModelsMessage.Closed(Ending.SOURCE_ENDED, false, offline.reports()));
  }
}
