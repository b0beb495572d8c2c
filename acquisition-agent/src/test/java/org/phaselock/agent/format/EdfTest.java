package org.phaselock.agent.format;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.analysis.sweep.Trigger;

class EdfTest {
  private static final int CMS_IN_RANGE = 1 << 20;
  private static final String PROTOCOL =
      """
      name: test
      kind: ffr
      epochMs: [0, 200]
      windowMs: [20, 180]
      f0Hz: 100
      harmonics: 2
      maxSweeps: 100
      """;

  @TempDir Path folder;
  private final Eeg eeg = Eeg.seconds(4);

  private EdfWriter withStatus(double[] status) {
    return EdfWriter.bdf().with(eeg).signal("Status", "Boolean", "1000", status);
  }

  private Path protocol(String more) throws IOException {
    return Files.writeString(folder.resolve("p.yaml"), PROTOCOL + more);
  }

  @Test
  void linesThatRestHighAreNamedAndMasked() throws IOException {
    Path file = withStatus(eeg.triggerChannel(0x90FF00)).write(folder);
    String conditions = "conditions: [{name: a, positive: 1, negative: 2}]\n";

    assertThat(Run.of("analyze", file, "--protocol", protocol(conditions)).refusal())
        .contains("65281", "65282", "triggerMask: 255");
    assertThat(
            Run.of(
                    "analyze",
                    file,
                    "--json",
                    "--protocol",
                    protocol(conditions + "triggerMask: 255"))
                .json()
                .get(0)
                .get("accepted")
                .asInt())
        .isEqualTo(13);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Status", "STATUS", "status"})
  void statusIsRawBitsWhateverItsUnitAndRange(String label) throws IOException {
    Reading reading =
        Reading.of(
            EdfWriter.bdf()
                .with(eeg)
                .signal(label, "uV", "31.25", eeg.triggerChannel(0xC00000))
                .write(folder));

    assertThat(reading.labels()).isEqualTo(Eeg.LABELS);
    assertThat(reading.triggers()).isEqualTo(eeg.triggers());
    assertThat(reading.warningCodes()).containsExactly("CMS_OUT_OF_RANGE", "BATTERY_LOW");
  }

  @Test
  void bitsThatSwitchApartGiveOneTriggerEvenAcrossRecords() throws IOException {
    double[] status = new double[eeg.length()];
    status[499] = 16;
    Arrays.fill(status, 500, 510, 17);
    status[510] = 1;

    assertThat(Reading.of(withStatus(status).write(folder)).triggers())
        .containsExactly(new Trigger(499, "17"));
  }

  @Test
  void aTriggerChannelThatNeverChangesIsReported() throws IOException {
    double[] status = new double[eeg.length()];
    Arrays.fill(status, CMS_IN_RANGE | 255);
    Path file = withStatus(status).write(folder);

    assertThat(Run.of("inspect", file).output()).contains("Status never changes: it stays at 255");
    assertThat(
            Run.of("analyze", file, "--protocol", protocol("conditions: [{name: a, positive: 1}]"))
                .refusal())
        .contains("no triggers");
  }

  @Test
  void savingThatResumesIsABreak() throws IOException {
    double[] status = eeg.triggerChannel(CMS_IN_RANGE);
    Arrays.fill(status, 1000, 1010, CMS_IN_RANGE | 0x10000);

    assertThat(Reading.of(withStatus(status).write(folder)).breaks()).containsExactly(1000L);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0, 4", "9, 0, 4", "2, 0, 4", "4, 100, 3"})
  void wholeRecordsAreReadWhateverTheHeaderCounts(int declared, int cutBytes, int seconds)
      throws IOException {
    byte[] bytes = withStatus(eeg.triggerChannel(0)).bytes(declared);

    Reading reading =
        Reading.of(
            Files.write(folder.resolve("a.bdf"), Arrays.copyOf(bytes, bytes.length - cutBytes)));

    assertThat(reading.microvolts()[0])
        .isEqualTo(Arrays.copyOf(eeg.microvolts()[0], seconds * Eeg.RATE_HZ));
    assertThat(reading.warningCodes()).containsExactly("FILE_LENGTH");
  }

  @ParameterizedTest
  @ValueSource(strings = {"62,5", "62.5", "6.25e1"})
  void aHeaderMayHaveEitherDecimalMark(String maximum) throws IOException {
    Path file = EdfWriter.edf().signal("Cz", "uV", maximum, eeg.microvolts()[1]).write(folder);

    assertThat(Reading.of(file).microvolts()[0][0]).isEqualTo(eeg.microvolts()[1][0] / 16);
  }

  @ParameterizedTest
  @CsvSource({
    "uV, US-ASCII, 1",
    "\u00B5V, ISO-8859-1, 1",
    "\u00B5V, UTF-8, 1",
    "\u03BCV, UTF-8, 1",
    "\u03BCV, Shift_JIS, 1",
    "mV, US-ASCII, 1e3",
    "V, US-ASCII, 1e6",
    "nV, US-ASCII, 1e-3"
  })
  void everySpellingOfAVoltageIsUnderstood(String unit, Charset encoding, double microvolts)
      throws IOException {
    String stored = new String(unit.getBytes(encoding), ISO_8859_1);

    Reading reading =
        Reading.of(EdfWriter.edf().signal("Cz", stored, "1000", eeg.microvolts()[1]).write(folder));

    assertThat(reading.channels().get(0).voltage()).isTrue();
    assertThat(reading.microvolts()[0][0])
        .isCloseTo(eeg.microvolts()[1][0] * microvolts, withinPercentage(1e-9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "counts", "?V"})
  void anUnknownUnitIsNeverGuessed(String unit) throws IOException {
    Path file =
        EdfWriter.edf()
            .signal("Cz", unit, "1000", eeg.microvolts()[0])
            .annotations(eeg.triggers())
            .write(folder);

    assertThat(Run.of("inspect", file).output()).contains("not a voltage");
    assertThat(
            Run.of(
                    "analyze",
                    file,
                    "--protocol",
                    protocol("channel: Cz\nconditions: [{name: a, positive: 1}]"))
                .refusal())
        .contains("Cz", "unit");
  }

  @Test
  void eventsOfADiscontinuousFileArePlacedByTheirRecordAndSweepsAcrossAGapRejected()
      throws IOException {
    List<String> records =
        List.of("+0||;+0.2|1|;", "+1||;+1.9|1|;+5|1|;", "+10||;+10.5|1|;", "+11||;");
    Path file = EdfWriter.edf().with(eeg).annotations("EDF+D", records::get).write(folder);

    Reading reading = Reading.of(file);
    var result =
        Run.of(
                "analyze",
                file,
                "--json",
                "--protocol",
                protocol("conditions: [{name: a, positive: 1}]"))
            .json()
            .get(0);

    assertThat(reading.triggers()).extracting(Trigger::sample).containsExactly(100L, 950L, 1250L);
    assertThat(reading.breaks()).containsExactly(1000L);
    assertThat(result.get("accepted").asInt()).isEqualTo(2);
    assertThat(result.get("rejected").asInt()).isEqualTo(1);
  }

  @Test
  void aStartWithinASecondIsSubtracted() throws IOException {
    Path file =
        EdfWriter.edf()
            .with(eeg)
            .annotations(
                "EDF+C",
                record -> "+" + record + ".25||;" + (record == 1 ? "+1.5\u00150.1|da|;" : ""))
            .write(folder);

    assertThat(Reading.of(file).triggers()).containsExactly(new Trigger(625, "da"));
  }

  @Test
  void inspectShowsHowOnsetsJitter() throws IOException {
    List<Trigger> jittered =
        IntStream.range(0, 13).mapToObj(i -> new Trigger(50 + 150 * i + i % 2, "7")).toList();
    Path file = withStatus(new Eeg(eeg.microvolts(), jittered).triggerChannel(0)).write(folder);

    var code = Run.of("inspect", file, "--json").json().get(0).get("triggers").get(0);

    assertThat(code.toString())
        .isEqualTo(
            "{\"code\":\"7\",\"count\":13,\"spacing\":{\"medianMs\":302.0,\"shortestMs\":298.0,\"longestMs\":302.0,\"spreadMs\":4.0}}");
    assertThat(Run.of("inspect", file).output()).contains("302 (298 to 302), 4");
    assertThat(Run.of("inspect", file, "--channel", "Pz").refusal()).contains("Cz, Fz, M1");
  }
}
