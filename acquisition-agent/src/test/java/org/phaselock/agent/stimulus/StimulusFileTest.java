package org.phaselock.agent.stimulus;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.cli.Run;
import org.phaselock.agent.format.Damage;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.SharedFiles;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.Target;

class StimulusFileTest {
  @TempDir Path folder;

  private StimulusFile saved(Sound sound) throws IOException {
    Wav.write(folder.resolve("a.wav"), sound, 16);
    return StimulusFile.read(folder.resolve("a.wav"));
  }

  static Sound tone(double hz, int rateHz, int samples) {
    return new Sound(
        rateHz,
        IntStream.range(0, samples)
            .mapToDouble(i -> 0.5 * Math.sin(2 * Math.PI * hz * i / rateHz))
            .toArray());
  }

  private static double[] errors(Contour found, Contour truth, int fromMs, int toMs) {
    return IntStream.rangeClosed(fromMs, toMs)
        .mapToDouble(ms -> Math.abs(found.hzAt(ms) - truth.hzAt(ms)))
        .sorted()
        .toArray();
  }

  @Test
  void theContourOfRealSpeechIsFoundAndGivesPresent() throws IOException {
    Path listed = SharedFiles.get("recordings/speech-ffr.yaml");
    Path sound =
        Files.copy(SharedFiles.get("recordings/speech-stimulus.wav"), folder.resolve("speech.wav"));
    Path protocol =
        Files.writeString(
            folder.resolve("p.yaml"),
            Files.readString(listed).replaceFirst("f0Hz:\\R(- .*\\R)+", "stimulus: speech.wav\n"));
    Contour truth =
        ((Target.Ffr) Protocols.load(listed.toString()).conditions().get(0).measurement().target())
            .f0();

    assertThat(errors(StimulusFile.read(sound).contour(), truth, 0, 250)[125]).isLessThan(3);
    assertThat(protocol).content().doesNotContain("f0Hz");
    assertThat(verdict("speech-ffr.bdf", protocol)).isEqualTo("PRESENT");
    assertThat(verdict("no-response.bdf", protocol)).isNotEqualTo("PRESENT");
  }

  private static String verdict(String recording, Path protocol) {
    return Run.of(
            "analyze", SharedFiles.get("recordings/" + recording), "--protocol", protocol, "--json")
        .json()
        .get(0)
        .get("verdict")
        .asString();
  }

  @ParameterizedTest
  @CsvSource({
    "I_RISING_250, 117, 166, 250",
    "I_RISING_150, 102, 140, 150",
    "DA_170, 100, 100, 170"
  })
  void theContourOfEachBandOfASyllableIsTheOneItWasMadeWith(
      BuiltInSound name, double fromHz, double toHz, int ms) throws IOException {
    for (BandVersion version : BandVersion.of("a.wav", name.sound(16_000))) {
      double[] errors =
          errors(saved(version.sound()).contour(), Contour.glide(fromHz, toHz, ms), 15, ms - 15);

      assertThat(errors[errors.length / 2]).as(version.name()).isLessThan(1);
      assertThat(errors[errors.length - 1]).as(version.name()).isLessThan(3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {65, 233, 500, 1000, 2000})
  void aToneIsNotTakenForAnOctaveBelow(double hz) throws IOException {
    assertThat(saved(tone(hz, 44_100, 4_410)).contour().hzAt(50))
        .isCloseTo(hz, withinPercentage(0.2));
  }

  @Test
  void clicksAndNoiseHaveNoContour() throws IOException {
    for (Sound sound :
        List.of(
            BuiltInSound.CLICK.sound(48_000),
            new Sound(16_000, new Random(1).doubles(4_000, -1, 1).toArray()))) {
      assertThatThrownBy(saved(sound)::contour)
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("`f0Hz`");
    }
  }

  @Test
  void aLongSoundIsResampledToFitWithoutADelay() throws IOException {
    StimulusFile file = saved(tone(100, 44_100, 88_200));

    assertThat(file.durationMs()).isEqualTo(2000);
    assertThat(file.stimulus().samples()).hasSize(Limits.STIMULUS_SAMPLES);
    assertThat(Arrays.copyOfRange(file.stimulus().samples(), 10_000, 10_026))
        .startsWith(new float[] {0}, within(0.01f))
        .endsWith(new float[] {1}, within(0.01f));
  }

  @ParameterizedTest
  @CsvSource({
    "PCM_UNSIGNED, 8",
    "PCM_SIGNED, 16",
    "PCM_SIGNED, 24",
    "PCM_SIGNED, 32",
    "PCM_FLOAT, 32",
    "PCM_FLOAT, 64"
  })
  void theLoudChannelOfAnyUncompressedFileIsRead(String encoding, int bits) throws IOException {
    Sound tone = tone(100, 8_000, 800);
    double[] rightOnly =
        Arrays.stream(tone.samples()).flatMap(value -> DoubleStream.of(0, value)).toArray();
    ByteBuffer bytes = ByteBuffer.allocate(4 * rightOnly.length).order(LITTLE_ENDIAN);
    Arrays.stream(rightOnly).forEach(value -> bytes.putFloat((float) value));
    Path file = folder.resolve("a.wav");
    try (AudioInputStream floats =
        new AudioInputStream(
            new ByteArrayInputStream(bytes.array()), stereo("PCM_FLOAT", 32), 800)) {
      AudioSystem.write(
          AudioSystem.getAudioInputStream(stereo(encoding, bits), floats),
          AudioFileFormat.Type.WAVE,
          file.toFile());
    }

    assertThat(Wav.read(file, 1).samples())
        .containsExactly(tone.samples(), within(bits == 8 ? 0.02 : 1e-4));
  }

  private static AudioFormat stereo(String encoding, int bits) {
    return new AudioFormat(
        new AudioFormat.Encoding(encoding), 8_000, bits, 2, bits / 4, 8_000, false);
  }

  @Test
  void silenceAndLongSoundsAreRefused() {
    assertThatThrownBy(() -> saved(new Sound(8_000, new double[800])))
        .hasMessageContaining("only silence");
    assertThatThrownBy(() -> saved(tone(100, 8_000, 88_000)))
        .hasMessageContaining("lasts 11.0 s", "at most 10 s");
  }

  @Test
  void aDamagedFileGivesASoundOrAClearError() throws IOException {
    Path file = folder.resolve("a.wav");
    Wav.write(file, tone(150, 8_000, 400), 16);

    Damage.check(
        List.of(file),
        () -> {
          StimulusFile sound = StimulusFile.read(file);
          assertThat(sound.stimulus().samples()).isNotEmpty();
          assertThat(sound.contour().points()).isNotEmpty();
        });
  }
}
