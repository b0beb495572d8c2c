package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.TestPlatform;
import tools.jackson.databind.JsonNode;

class RealRecordingsIT {
  private final TestPlatform platform = TestPlatform.shared();

  private static Path shared(String name) {
    return SharedFiles.get("recordings/" + name);
  }

  /** The verdicts by condition, once the three ways to get them have been found to agree. */
  private Map<String, String> verdicts(String recording, String protocol, String speed) {
    Run run =
        platform.record(shared(recording), shared(protocol), "real-" + recording, "--speed", speed);

    List<JsonNode> analysed = Results.analysed(shared(recording), shared(protocol));
    assertThat(Results.of(run.lines())).isEqualTo(analysed);
    assertThat(Results.stored(platform.api(), run.session())).isEqualTo(analysed);
    return analysed.stream()
        .collect(
            Collectors.toMap(
                line -> line.get("condition").asString(), line -> line.get("verdict").asString()));
  }

  @Test
  void theMouseHearsTheLoudPipsAndNotTheFaintest() {
    Map<String, String> verdicts = verdicts("mouse-abr.bdf", "mouse-abr.yaml", "max");

    assertThat(Stream.of("30 dB", "40 dB", "60 dB").map(verdicts::get)).containsOnly("PRESENT");
    assertThat(Stream.of("0 dB", "5 dB").map(verdicts::get))
        .doesNotContainNull()
        .doesNotContain("PRESENT");
  }

  @ParameterizedTest
  @ValueSource(strings = {"max", "60"})
  void speechIsHeardAtAnySpeed(String speed) {
    assertThat(verdicts("speech-ffr.bdf", "speech-ffr.yaml", speed).values())
        .containsExactly("PRESENT");
  }

  @Test
  void eegWithoutAResponseIsNotPresent() {
    assertThat(verdicts("no-response.bdf", "speech-ffr.yaml", "max").values())
        .hasSize(1)
        .doesNotContain("PRESENT");
  }

  @Test
  void theAgentStopsSendingAConditionOnceItIsDecided() {
    Path levels =
        Scratch.write(
            "levels.yaml",
            """
            name: levels
            kind: abr
            epochMs: [0, 20]
            bandHz: [100, 3000]
            windowMs: [1, 11]
            periodMs: 29.7
            maxSweeps: 1500
            conditions:
              - {name: loud, level: 80, positive: 1}
              - {name: silent, level: 0, positive: 2}
            """);

    // Not at a new site, which the services might find only after the last sweep.
    Run run = platform.record("simulate:response=3", levels, "mouse", "--speed", 8);
    List<JsonNode> lines = run.lines();

    assertThat(lines.get(0).get("verdict").asString()).isEqualTo("PRESENT");
    int[] sent = sweepsInTheBroker(run.session());
    assertThat(sent[1]).isEqualTo(lines.get(1).get("stoppedAtSweep").asInt());
    assertThat(sent[0]).isBetween(lines.get(0).get("stoppedAtSweep").asInt(), sent[1] - 100);
  }

  /** The highest number of each of two conditions. */
  private int[] sweepsInTheBroker(String session) {
    int[] highest = new int[2];
    try (KafkaConsumer<String, byte[]> consumer =
        new KafkaConsumer<>(
            platform.platform().broker().clientSettings(),
            new StringDeserializer(),
            new ByteArrayDeserializer())) {
      List<TopicPartition> partitions =
          consumer.partitionsFor(Topic.SWEEPS.of(platform.connection().site())).stream()
              .map(info -> new TopicPartition(info.topic(), info.partition()))
              .toList();
      consumer.assign(partitions);
      consumer.seekToBeginning(partitions);
      Map<TopicPartition, Long> ends = consumer.endOffsets(partitions);
      while (partitions.stream()
          .anyMatch(partition -> consumer.position(partition) < ends.get(partition))) {
        for (ConsumerRecord<String, byte[]> stored : consumer.poll(Duration.ofSeconds(1))) {
          if (session.equals(stored.key())
              && SweepsMessage.CODEC.decode(stored.value()) instanceof SweepsMessage.Data data) {
            highest[data.sweep().condition()] =
                Math.max(highest[data.sweep().condition()], data.sweep().number());
          }
        }
      }
    }
    return highest;
  }
}
