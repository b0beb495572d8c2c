package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.phaselock.agent.live.TestAmplifier.curry;
import static org.phaselock.agent.live.TestAmplifier.sending;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.BadInput;

class WrongSetUpTest extends LiveBench {
  @Test
  void aWrongChannelCountIsRefused() throws IOException {
    try (var amplifier = new TestAmplifier(1, sending(Streams.actiView(eeg, 0, 1_000)))) {
      assertThatThrownBy(
              () ->
                  record(
                      "actiview://"
                          + amplifier.address()
                          + " --channels Cz,M1,M2,Fz --sample-rate 2048"))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("Status does not follow the 4 channels of --channels");
    }
  }

  @ParameterizedTest
  @CsvSource({"9, false", "10, true"})
  void tenSecondsOfSignalWithNoTriggerRaiseAnAlert(int seconds, boolean raised) throws IOException {
    var silence = new ByteArrayInputStream(new byte[seconds * Eeg.RATE_HZ * 4 * Short.BYTES]);

    sweeps(open(RAW + " --sample-format int16 --trigger-channel Onsets", silence), sweep -> false);

    assertThat(alerts.contains("MISSING_TRIGGERS")).isEqualTo(raised);
  }

  @Test
  void aNewSampleRateEndsTheTest() throws IOException {
    byte[] stream =
        new Bytes()
            .put(Streams.rda(eeg, EVEN_EDGES.subList(0, 20), true, 0, sample -> false))
            .put(Streams.rdaMessage(Streams.RDA_STOP, new Bytes()))
            .put(Streams.rdaStart(5_000))
            .toArray();
    try (var amplifier = new TestAmplifier(1, sending(stream))) {
      assertThatThrownBy(() -> record("rda://" + amplifier.address()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("at 2048 Hz to 3 at 5000 Hz");
    }
  }

  @Test
  void compressedCurryDataIsRefusedByName() throws IOException {
    try (var amplifier =
        new TestAmplifier(1, curry(Streams.curryMessage("DATA", 2, 2, 0, new Bytes().int32(1))))) {
      assertThatThrownBy(() -> record("curry://" + amplifier.address()))
          .isInstanceOf(BadInput.class)
          .hasMessageContaining("compressed");
    }
  }

  @Test
  void softwareThatIsNotRunningGetsAdvice() throws IOException {
    String address;
    try (var amplifier = new TestAmplifier(1)) {
      address = amplifier.address();
    }

    assertThatThrownBy(() -> record("rda://" + address))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("Enable Remote Data Access");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lsl://localhost | no known source
          curry://localhost | must be HOST:PORT
          rda://localhost:70000 | must be HOST:PORT
          actiview://localhost:0 --channels Cz | needs --sample-rate
          - --channels A9..A1 | not a rising range
          - --channels Cz,cz | names cz twice
          - --channels A1..A9999 | more than the 4,096 channels
          - --channels Cz,T --sample-rate NaN | --sample-rate must be between
          - --channels Cz,T --sample-rate 1000 | either --trigger-channel or --audio-channel
          - --channels Cz,T --sample-rate 1000 --trigger-channel X | X is not among --channels
          - --channels Cz,T --sample-rate 1000 --trigger-channel T --sample-format int16 | needs --microvolts-per-step
          """)
  void aWrongDescriptionNamesItsOption(String commandLine, String message) {
    assertThatThrownBy(() -> record(commandLine))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
