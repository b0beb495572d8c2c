package org.phaselock.agent.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.analysis.classifier.Setup;
import org.phaselock.analysis.classifier.Stage;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.protocol.ConditionPlan;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class TrainCommandTest {
  private static final JsonMapper JSON = JsonMapper.builder().build();
  private static final String PROTOCOL =
      """
      kind: ffr
      epochMs: [0, 200]
      windowMs: [10, 150]
      f0Hz: [[0, 102], [150, 140]]
      harmonics: 3
      maxSweeps: 100
      conditions:
        - {name: left, positive: 1, negative: 2}
        - {name: right, positive: 3, negative: 4}
      """;

  @TempDir Path folder;

  /** A list stands for its items. */
  private static Run run(Object... words) {
    return Run.of(
        Stream.of(words)
            .flatMap(word -> word instanceof List<?> many ? many.stream() : Stream.of(word))
            .toArray());
  }

  private Path protocol() throws IOException {
    return Files.writeString(folder.resolve("glide.yaml"), PROTOCOL);
  }

  /** Two visits of each of eight subjects. */
  private List<Path> recordings() throws IOException {
    List<Path> files = new ArrayList<>();
    for (int i = 0; i < 16; i++) {
      files.add(folder.resolve("sub-" + i / 2 + "_visit-" + i % 2 + ".bdf"));
      assertThat(
              run(
                      "simulate",
                      files.get(i),
                      "--protocol",
                      protocol(),
                      "--with",
                      "response=2,sweeps=110,rate=1000,seed=" + i)
                  .status())
          .isZero();
    }
    return files;
  }

  @Test
  void trainsOnFilesBySubjectAndSaysThatTheyWereSimulated() throws IOException {
    Path model = folder.resolve("model.json");

    Run run =
        run(
            "train",
            recordings(),
            "--protocol",
            protocol(),
            "--condition",
            "right",
            "--subject-from",
            "sub-[0-9]+",
            "--max-inputs",
            2,
            "--max-hidden",
            4,
            "--out",
            model);

    assertThat(run.output()).startsWith("Trained on 16 recordings of 8 subjects. SIMULATED");
    Classifier classifier = JSON.readValue(model, Classifier.class);
    assertThat(classifier.origin().simulated()).isTrue();
    assertThat(classifier.stages()).extracting(Stage::sweeps).containsExactly(1, 10, 100);
    assertThat(classifier.stages().get(2).testSubjects()).isEqualTo(2);
    assertThat(classifier.stages().get(2).best().test().auc().value()).isEqualTo(1);
  }

  @Test
  void everyLineOfJsonFromACohortSaysThatItIsSimulated() {
    Run run =
        run(
            "train",
            "--cohort",
            "neonates",
            "--subjects",
            8,
            "--max-inputs",
            1,
            "--max-hidden",
            1,
            "--json");

    List<JsonNode> lines = run.json();
    assertThat(lines)
        .extracting(line -> line.get("sweeps").asInt())
        .containsExactly(1, 10, 100, 200, 500, 1000, 2000, 5000, 7000);
    assertThat(lines).allMatch(line -> line.get("simulated").asBoolean());
    assertThat(run.err()).contains("Training: 100%");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      train                                               | what to train on
      train --cohort adults --sessions                    | only one of these
      train --cohort adults --subjects 7                  | 8 to 1,000 subjects
      train --cohort adults --subjects 2000000000         | 8 to 1,000 subjects
      train --cohort adults --max-hidden 17               | 1 to 16
      train --cohort adults --protocol da-170             | i-rising-150
      train --cohort adults --shuffle-labels --out m.json | makes no model
      train --cohort adults --out missing/m.json          | does not exist
      train --cohort adults --server nowhere --token-file t | must be an address
      train --sessions --protocol da-170                  | needs --server
      train a.bdf b.bdf                                   | --protocol
      train a.bdf b.bdf --protocol da-170                 | but has 2
      train a b c d e f g h --protocol da-170             | a does not exist
      train a b --protocol da-170 --subject-from s[0-9]   | finds no subject in a
      cohort adults --subjects 0                          | 8 to 1,000 subjects
      """)
  void refusesBadInputBeforeAnyWork(String command, String message) {
    assertThat(run(List.of(command.split(" "))).refusal())
        .contains(message)
        .doesNotContain("Training: ");
  }

  @Test
  void namesTheConditionsWhereOneMustBeChosen() throws IOException {
    List<String> sources = IntStream.range(0, 8).mapToObj(i -> "simulate:seed=" + i).toList();

    assertThat(run("train", sources, "--protocol", protocol()).refusal()).contains("left, right");
    assertThat(
            run(
                    "train",
                    sources,
                    "--protocol",
                    "click-abr",
                    "--condition",
                    Protocols.load("click-abr").conditions().get(0).name())
                .refusal())
        .contains("kind: ffr");
  }

  @ParameterizedTest
  @EnumSource
  void aCohortsModelMatchesTheBuiltInProtocolOfItsName(Study study) {
    var builtIn =
        new ConditionPlan(Protocols.load(study.protocol()).conditions().get(0), 4000, List.of());

    assertThat(Setup.required(builtIn)).isEqualTo(Setup.required(study.plan()));
  }

  @Test
  void setsASimulatedGroupBesideThePublishedOne() {
    assertThat(run("cohort", "adults", "--subjects", 8).output())
        .contains("8 simulated adults")
        .containsPattern("Pitch Strength .*\\(0.82\\).*\\(1,405\\)");
  }
}
