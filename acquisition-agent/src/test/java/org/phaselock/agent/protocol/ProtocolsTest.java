package org.phaselock.agent.protocol;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;

class ProtocolsTest {
  private static final String SMALLEST =
      """
      kind: ffr
      epochMs: [0, 230]
      windowMs: [60, 180]
      f0Hz: 100
      maxSweeps: 2000
      conditions:
        - {name: quiet, positive: 1}
      """;

  private static Protocol read(String yaml) {
    return ProtocolReader.read(yaml, "test", Path.of(""));
  }

  @Test
  void defaultsFillWhatIsLeftOut() {
    Condition condition = read(SMALLEST).conditions().get(0);

    assertThat(condition.measurement().target())
        .isEqualTo(new Target.Ffr(Contour.constant(100), 4, 10, null, null));
    assertThat(condition.stopRule())
        .isEqualTo(new StopRule(0.01, 2000, StopRule.StopOn.DETECTION, null, 0.8));
  }

  @Test
  void aConditionOverridesOrUnsetsAnyKey() {
    List<Condition> conditions =
        read("channel: Cz\nrejectMicrovolts: 30\n"
                + SMALLEST
                + "  - {name: other, positive: 2, kind: abr, channels: [Fz, Pz], rejectMicrovolts: null}")
            .conditions();

    assertThat(conditions)
        .extracting(c -> c.preparation().channels())
        .containsExactly(List.of("Cz"), List.of("Fz", "Pz"));
    assertThat(conditions)
        .extracting(c -> c.preparation().rejectMicrovolts())
        .containsExactly(30.0, null);
    assertThat(conditions.get(1).measurement().target()).isEqualTo(new Target.Abr(25));
  }

  @ParameterizedTest
  @ValueSource(strings = {"no", "1.10", "010", "2026-01-01", "12:30", "é 音"})
  void aNameStaysAsItWasTyped(String name) {
    assertThat(
            read(SMALLEST.replace(
                    "{name: quiet, positive: 1}", "name: " + name + "\n    positive: 1"))
                .conditions()
                .get(0)
                .name())
        .isEqualTo(name);
  }

  @Test
  void numbersAreReadAsPeopleWriteThem() {
    Condition condition =
        read("alpha: 1e-3\ntriggerMask: 0xFF\ndelayMs: 010\n" + SMALLEST).conditions().get(0);

    assertThat(condition.stopRule().alpha()).isEqualTo(0.001);
    assertThat(condition.triggers().mask()).isEqualTo(255);
    assertThat(((Target.Ffr) condition.measurement().target()).delayMs()).isEqualTo(10);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      harmonix: 3 | Did you mean `harmonics`
      reject: 30 | Did you mean `rejectMicrovolts`
      maxSweeps: 10 | second time
      alpha: 0,01 | point as its decimal mark
      alpha: 0.5 | `alpha` must be between
      harmonics: 2.5 | whole number
      bandHz: 70 | `bandHz` in line 1 must be [low, high]
      band: [70, 2000] | write `bandHz`
      controlWindowMs: [200, 190] | `controlWindowMs` [200, 190] ms must end after
      controlWindowMs: [100, 200] | must not overlap
      response: subtracted | needs both polarities
      stopOn: never | one of detection, quality, count
      stopOn: quality | needs pitch tracking
      stimulus: missing.wav | missing.wav does not exist
      matrix: {sampleRateHz: 4000} | `unit` is missing
      matrix: {sampleRateHz: 4000, unit: dB} | one of V, mV, uV, nV
      name: [a | not valid YAML at line
      """)
  void aMistakeIsNamed(String line, String message) {
    assertThatThrownBy(() -> read(line + "\n" + SMALLEST))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2000 | 2.000 | without a mark between its thousands",
        "{name | &a {<<: *a, name | `*a` in line 7 refers to the part that it stands in",
        "{name | &a {<<: {<<: *a}, name | `*a` in line 7 refers to the part that it stands in",
        "': 100' | ':\u00A0100' | Line 4 has a no-break space"
      })
  @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void aSlipInTypingIsNamed(String right, String typed, String message) {
    assertThatThrownBy(() -> read(SMALLEST.replace(right, typed)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }

  @Test
  void aDamagedProtocolIsReadOrRefusedButNeverCrashes() {
    Random random = new Random(4);
    String signs = "[]{}:,-&*!|>#'\"\n 0e.~?<";
    int refused = 0;
    for (int trial = 0; trial < 1000; trial++) {
      StringBuilder text =
          new StringBuilder(
              Protocols.builtInText(Protocols.BUILT_IN.get(trial % 5)).replaceAll(" *#.*", ""));
      for (int damage = 0; damage <= trial % 3; damage++) {
        int at = random.nextInt(text.length());
        text.replace(
            at,
            at + random.nextInt(3),
            String.valueOf(signs.charAt(random.nextInt(signs.length()))));
      }
      try {
        assertThat(read(text.toString()).conditions()).isNotEmpty();
      } catch (BadInput e) {
        refused++;
      }
    }

    assertThat(refused).isBetween(500, 990);
  }

  @Test
  void aFileSavedOnWindowsIsRead(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("test.yaml"),
            "\uFEFF" + SMALLEST.replace("\n", "\r\n"),
            StandardCharsets.UTF_16LE);

    assertThat(Protocols.load(file.toString())).isEqualTo(read(SMALLEST));
  }

  @Test
  void eachBuiltInProtocolIsListedAndPrintsAsAFileThatMeansTheSame() {
    for (String name : Protocols.BUILT_IN) {
      assertThat(Run.of("protocols").out()).contains(name);
      assertThat(read(Run.of("protocols", name).out())).isEqualTo(Protocols.load(name));
    }
    assertThat(Protocols.load("filtered-vowels").conditions()).hasSize(15);
    assertThat(Run.of("protocols", "da-171").refusal()).contains("da-170");
  }
}
