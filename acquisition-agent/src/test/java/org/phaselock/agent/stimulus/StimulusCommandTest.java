package org.phaselock.agent.stimulus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.agent.cli.Run;

class StimulusCommandTest {
  @TempDir Path folder;

  private Sound sound(String name) throws IOException {
    return Wav.read(folder.resolve(name + ".wav"), 60);
  }

  /** At one frequency, in dB. */
  private static double level(Sound sound, double hz) {
    double real = 0;
    double imaginary = 0;
    for (int i = 0; i < sound.samples().length; i++) {
      real += sound.samples()[i] * Math.cos(2 * Math.PI * hz * i / sound.sampleRateHz());
      imaginary += sound.samples()[i] * Math.sin(2 * Math.PI * hz * i / sound.sampleRateHz());
    }
    return 20 * Math.log10(Math.hypot(real, imaginary));
  }

  @Test
  void eachSoundIsWrittenInTwoExactlyOppositePolarities() throws Exception {
    assertThat(
            Run.of("stimulus", "write", "--out", folder, "--rate", 20_000, "--bits", 24)
                .output()
                .lines())
        .hasSize(8);

    for (var expected :
        Map.of("i-rising-250", 5_000, "i-rising-150", 3_000, "da-170", 3_400, "click", 200)
            .entrySet()) {
      Sound positive = sound(expected.getKey() + "-positive");
      assertThat(positive.peak()).isCloseTo(0.9, within(1e-6));
      assertThat(sound(expected.getKey() + "-negative").samples())
          .containsExactly(positive.times(-1).samples(), within(0.0));
      assertThat(
              AudioSystem.getAudioFileFormat(
                      folder.resolve(expected.getKey() + "-positive.wav").toFile())
                  .getFrameLength())
          .isEqualTo(expected.getValue());
    }
    assertThat(Arrays.stream(sound("click-positive").samples()).filter(value -> value > 0))
        .hasSize(2);
  }

  @Test
  void theSteadyPartOfDaHasItsFormants() {
    Sound steady =
        new Sound(
            16_000, Arrays.copyOfRange(BuiltInSound.DA_170.sound(16_000).samples(), 960, 2560));

    for (int hz : new int[] {700, 1200, 2500}) {
      assertThat(level(steady, hz))
          .isGreaterThan(level(steady, hz - 200) + 3)
          .isGreaterThan(level(steady, hz + 200) + 3);
    }
  }

  @Test
  void filesAreNotReplacedUnasked() {
    Run.of("stimulus", "write", "click", "--out", folder).output();

    assertThat(Run.of("stimulus", "write", "click", "--out", folder).refusal())
        .contains("--overwrite");
    assertThat(Run.of("stimulus", "write", "click", "--out", folder, "--overwrite").status())
        .isZero();
    assertThat(Run.of("stimulus", "write", "ba", "--out", folder).refusal()).contains("da-170");
  }

  /** The table of IEC 61672-1. */
  @ParameterizedTest
  @CsvSource({"100, -19.1", "500, -3.2", "1000, 0", "2000, 1.2", "8000, -1.1"})
  void aWeightingFollowsTheStandard(double hz, double decibels) {
    Sound tone = StimulusFileTest.tone(hz, 32_000, 32_000);

    assertThat(10 * Math.log10(AWeighting.energy(tone) / tone.energy()))
        .isCloseTo(decibels, within(0.1));
  }

  @ParameterizedTest
  @CsvSource({
    "low-500, 100, 500, 1000",
    "low-1000, 100, 1000, 2000",
    "high-1000, 8000, 1000, 500",
    "high-2000, 8000, 2000, 1000"
  })
  void aBandIsASeventhOrderButterworthAtTheWidebandLevel(
      String band, double passHz, double edgeHz, double octaveAwayHz) throws IOException {
    double[] impulse = new double[4_800];
    impulse[0] = 0.5;
    Wav.write(folder.resolve("a.wav"), new Sound(48_000, impulse), 24);

    Run.of("stimulus", "bands", folder.resolve("a.wav"), "--out", folder, "--bits", 24).output();

    Sound filtered = sound("a-" + band + "-positive");
    assertThat(level(filtered, edgeHz) - level(filtered, passHz)).isCloseTo(-3.01, within(0.05));
    assertThat(level(filtered, octaveAwayHz) - level(filtered, passHz))
        .isCloseTo(-7 * 6.02, within(0.5));
    assertThat(AWeighting.energy(filtered))
        .isCloseTo(AWeighting.energy(sound("a-wideband-negative")), withinPercentage(0.1));
  }

  @Test
  void noBandClips() {
    List<BandVersion> versions = BandVersion.of("a.wav", BuiltInSound.DA_170.sound(16_000));

    assertThat(versions.stream().mapToDouble(version -> version.sound().peak()).max().orElseThrow())
        .isCloseTo(0.9, within(1e-9));
  }

  @Test
  void aPlayListHoldsEachSoundOnceARoundInSeededOrder() {
    Run.of("stimulus", "write", "click", "--out", folder).output();
    Path positive = folder.resolve("click-positive.wav");
    Object[] command = {
      "stimulus",
      "playlist",
      positive,
      folder.resolve("click-negative.wav"),
      positive + "=9",
      "--repeats",
      50,
      "--seed",
      1
    };

    String list = Run.of(command).output();

    List<String[]> rows = list.lines().skip(1).map(line -> line.split(",", -1)).toList();
    List<List<String>> rounds =
        IntStream.range(0, 50)
            .mapToObj(i -> rows.subList(3 * i, 3 * i + 3).stream().map(row -> row[1]).toList())
            .toList();
    assertThat(list).startsWith("onsetMs,trigger,file").isEqualTo(Run.of(command).output());
    assertThat(rows).hasSize(150);
    assertThat(rounds)
        .allSatisfy(round -> assertThat(round).containsExactlyInAnyOrder("1", "2", "9"));
    assertThat(Set.copyOf(rounds)).hasSize(6);
    assertThat(
            IntStream.range(1, 150)
                .mapToDouble(
                    i ->
                        Double.parseDouble(rows.get(i)[0])
                            - Double.parseDouble(rows.get(i - 1)[0])))
        .allMatch(interval -> interval > 59.99 && interval < 80.01)
        .anyMatch(interval -> interval > 75);
    assertThat(Run.of("stimulus", "playlist", positive, positive + "=1", "--repeats", 5).refusal())
        .contains("cannot have the code 1");
  }

  @Test
  void theContourIsPrintedAsLinesOfAProtocol() {
    Run.of("stimulus", "write", "da-170", "--out", folder, "--rate", 16_000).output();

    assertThat(Run.of("stimulus", "contour", folder.resolve("da-170-positive.wav")).output())
        .startsWith("durationMs: 170")
        .contains("  - [100, 100.00]");
  }
}
