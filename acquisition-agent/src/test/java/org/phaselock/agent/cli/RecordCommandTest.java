package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.agent.live.TestAmplifier;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;

class RecordCommandTest extends RecordingLab {
  @Test
  void recordGivesTheResultsOfAnalyzeAndLeavesNoSpool() {
    Run run =
        record(
            SUBJECT + 1, "--age-days=3", "--ear=left", "--operator=night shift", "--device=amp 2");

    assertThat(run.status()).as(run.err()).isZero();
    assertThat(results(run)).isEqualTo(analyzed(SUBJECT + 1));
    assertThat(results(run))
        .map(result -> result.get("verdict").asString())
        .containsExactly("PRESENT", "INCONCLUSIVE");
    assertThat(run.err()).contains("loud: PRESENT after", "noise", "hum", "trigger jitter");
    assertThat(spool).isEmptyDirectory();
    assertThat(server.sessions().get(0).start.details())
        .extracting(
            SessionDetails::ageGroup,
            SessionDetails::ear,
            SessionDetails::operator,
            SessionDetails::device,
            SessionDetails::simulated)
        .containsExactly(AgeGroup.NEONATE, SessionDetails.Ear.LEFT, "night shift", "amp 2", true);
  }

  @Test
  void aDecidedConditionIsSentNoFurtherWhileTheOtherGoesOn() {
    record(SUBJECT.replace("sweeps=60", "sweeps=280") + 1);

    List<Sweep> sweeps = server.sessions().get(0).sweeps;
    assertThat(sweeps).filteredOn(sweep -> sweep.condition() == 0).hasSizeLessThan(200);
    assertThat(sweeps).filteredOn(sweep -> sweep.condition() == 1).hasSize(280);
  }

  @Test
  void anAmplifiersAlertsStandAmongTheWarningsOfEachCondition() throws IOException {
    Files.writeString(folder.resolve("p.yaml"), PROTOCOL.replace("300", "7"));
    byte lowBatteryAndLooseCms = (byte) 0xC0;
    ByteBuffer pairs = ByteBuffer.wrap(card(1, 40).readAllBytes()).order(ByteOrder.LITTLE_ENDIAN);
    ByteBuffer frames = ByteBuffer.allocate(pairs.limit() / 4 * 6).order(ByteOrder.LITTLE_ENDIAN);
    while (pairs.hasRemaining()) {
      short eeg = pairs.getShort();
      frames
          .putShort(eeg)
          .put((byte) (eeg >> 15))
          .putShort(pairs.getShort())
          .put(lowBatteryAndLooseCms);
    }

    try (var amplifier = new TestAmplifier(1, TestAmplifier.sending(frames.array()))) {
      assertThat(
              record("actiview://" + amplifier.address(), "--channels=Cz", "--sample-rate=1000")
                  .json())
          .hasSize(2)
          .allSatisfy(
              result ->
                  assertThat(result.get("warnings").findValuesAsString("code"))
                      .containsOnlyOnce("BATTERY_LOW", "CMS_OUT_OF_RANGE"));
    }
  }

  @Test
  void aFilesAlertsStandAmongTheWarningsAsInAnalyze() throws IOException {
    Path file = folder.resolve("a.bdf");
    Run.of("simulate", file, "--protocol", folder.resolve("p.yaml"), "--with", "sweeps=5").output();
    byte[] bytes = Files.readAllBytes(file);
    int lowBattery = 0x40;
    // Status is the last channel, and its flags are a sample's last byte.
    bytes[bytes.length - 1] |= (byte) lowBattery;
    Files.write(file, bytes);

    Run run = record(file.toString(), "--no-follow");

    assertThat(results(run)).isEqualTo(analyzed(file.toString()));
    assertThat(run.json().get(0).get("warnings").findValuesAsString("code"))
        .containsOnlyOnce("BATTERY_LOW");
  }

  @Test
  void aFilePlaysNoFasterThanItsSpeed() {
    long began = System.nanoTime();
    Run run = run(arguments(SUBJECT + 1, "--speed=20"));

    double recorded =
        server.sessions().get(0).sweeps.stream()
            .mapToDouble(Sweep::onsetSeconds)
            .max()
            .orElseThrow();
    assertThat((System.nanoTime() - began) / 1e9).isGreaterThan(recorded / 20);
    assertThat(results(run)).isEqualTo(analyzed(SUBJECT + 1));
  }

  @Test
  void anInterruptedTestGivesWhatItHas() {
    interrupted = () -> server.arrived() >= 3;

    Run run = run(arguments(SUBJECT + 1));

    assertThat(run.status()).isEqualTo(1);
    assertThat(results(run)).hasSize(2);
    assertThat(server.sessions().get(0).state).isEqualTo(SessionState.INTERRUPTED);
    assertThat(spool).isEmptyDirectory();
  }

  @Test
  void theSweepsBeforeAFaultOfTheSourceAreDelivered() {
    InputStream broken =
        new InputStream() {
          @Override
          public int read() throws IOException {
            throw new IOException("The card was pulled.");
          }

          @Override
          public int read(byte[] into, int at, int length) throws IOException {
            return read();
          }
        };
    standardInput = new SequenceInputStream(card(1, 40), broken);

    Run run = record("-", RAW);

    assertThat(run.status()).isEqualTo(1);
    assertThat(run.err()).contains("The card was pulled.");
    assertThat(server.sessions().get(0).sweeps).hasSize(40);
    assertThat(server.sessions().get(0).state).isEqualTo(SessionState.INTERRUPTED);
  }

  @ParameterizedTest
  @CsvSource({
    "missing.bdf,--quiet,does not exist",
    "simulate:seed=1,--speed=0,--speed must be",
    "simulate:seed=1,--speed=fast,--speed must be",
    "simulate:seed=1,--wait=-1,--wait must be",
    "simulate:seed=1,--operator=,The operator must be one line",
    "simulate:seed=1,--age-days=-1,The age must be",
    "simulate:seed=1,--stop-port=0,--stop-port must be"
  })
  void badInputMakesNoSession(String source, String option, String message) {
    Run run = run(arguments(source, option));

    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).hasLineCount(1);
    assertThat(server.sessions()).isEmpty();
  }
}
