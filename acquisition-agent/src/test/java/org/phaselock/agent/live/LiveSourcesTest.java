package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phaselock.agent.live.TestAmplifier.curry;
import static org.phaselock.agent.live.TestAmplifier.sending;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.protocol.Protocols;

class LiveSourcesTest extends LiveBench {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void actiViewGivesTheSweepsOfTheFile(int seed) throws IOException {
    try (var amplifier = new TestAmplifier(seed, sending(Streams.actiView(eeg, 0, Eeg.SAMPLES)))) {
      assertThat(record("actiview://" + amplifier.address() + ACTIVIEW)).isEqualTo(ofFile);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,true,0",
    "2,false,0",
    "3,true,100",
    "4,false,100",
    "5,true,-200",
    "256,true,0",
    "4096,false,7"
  })
  void rdaGivesTheSweepsOfTheFileWhereverItsMarkersCome(int seed, boolean floats, int ahead)
      throws IOException {
    byte[] stream = Streams.rda(eeg, randomEdges(seed), floats, ahead, sample -> false);
    try (var amplifier = new TestAmplifier(seed, sending(stream))) {
      assertThat(record("rda://" + amplifier.address())).isEqualTo(ofFile);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1,0,",
    "2,100,",
    "3,-200,",
    "256,0,",
    "4096,0,--trigger-channel trigger",
    "6,0,--trigger-channel Trigger"
  })
  void curryGivesTheSweepsOfTheFileAndLeavesTheAmplifierAlone(int seed, int ahead, String option)
      throws IOException {
    try (var amplifier =
        new TestAmplifier(
            seed, curry(Streams.curryData(eeg, randomEdges(seed), ahead, sample -> false)))) {
      assertThat(record("curry://" + amplifier.address() + (option == null ? "" : " " + option)))
          .isEqualTo(ofFile);
      assertThat(amplifier.requests()).containsExactly(6, 3, 8);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 17, 5_000})
  void standardInputGivesTheSweepsOfTheFile(int largestPiece) throws IOException {
    InputStream in = inPieces(Streams.rawFloats(eeg), largestPiece);

    assertThat(
            sweeps(
                open(RAW + " --sample-format float32 --trigger-channel Onsets", in),
                sweep -> false))
        .isEqualTo(ofFile);
  }

  @Test
  void anAudioChannelGivesEachOnsetAndItsPolarity() throws IOException {
    Bytes bytes = new Bytes();
    for (int k = 0; k < Eeg.SAMPLES; k++) {
      Map.Entry<Integer, Integer> stimulus = eeg.codes.floorEntry(k);
      double sound = k % 7;
      if (stimulus != null && k - stimulus.getKey() < 200) {
        sound =
            (stimulus.getValue() == 17 ? 9_000 : -9_000) * Math.cos(0.3 * (k - stimulus.getKey()));
      }
      bytes.int16(eeg.steps[0][k]).int16((int) sound).int16(eeg.steps[1][k]).int16(eeg.steps[2][k]);
    }
    Path yaml = folder.resolve("live.yaml");
    Files.writeString(yaml, Files.readString(yaml).replace("17, negative: 18", "1, negative: 2"));
    protocol = Protocols.load(yaml.toString());
    String options = " --sample-format int16 --audio-channel Onsets --audio-threshold 1000";

    assertThat(sweeps(open(RAW + options, inPieces(bytes.toArray(), 99)), sweep -> false))
        .isEqualTo(ofFile);
  }

  @Test
  void aLowBatteryAndALooseCmsAreReported() throws IOException {
    for (int k = 4_000; k < Eeg.SAMPLES; k++) {
      eeg.status[k] ^= 0x50_0000;
    }
    try (var amplifier = new TestAmplifier(1, sending(Streams.actiView(eeg, 0, Eeg.SAMPLES)))) {
      assertThat(record("actiview://" + amplifier.address() + ACTIVIEW)).isEqualTo(ofFile);
    }
    assertThat(alerts).contains("BATTERY_LOW", "CMS_OUT_OF_RANGE");
  }

  private static List<Integer> randomEdges(int seed) {
    return Eeg.edges(0, Eeg.SAMPLES, new Random(seed * 0x9E3779B97F4A7C15L));
  }

  private static InputStream inPieces(byte[] bytes, int largest) {
    Random random = new Random(largest);
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] into, int at, int length) {
        return super.read(into, at, Math.min(length, 1 + random.nextInt(largest)));
      }

      @Override
      public synchronized int available() {
        return 0;
      }
    };
  }
}
