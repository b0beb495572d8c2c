package org.phaselock.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.preparation.BandFilter;
import org.phaselock.analysis.protocol.Band;

class SimulatorTest {
  @ParameterizedTest
  @CsvSource({"5000,''", "20000,''", "5000,tails=5"})
  void theNoiseHasTheStatedRmsAndTheSamePowerInEveryOctave(double rateHz, String settings) {
    double[] noise =
        new Background(Scenario.parse("bursts=0,noise=5," + settings), rateHz, Seeds.stream(1))
            .next((int) (rateHz * 20));

    for (double lowHz : new double[] {70, 200, 500}) {
      double[] octave =
          BandFilter.apply(new Band(lowHz, 2 * lowHz, Band.Filter.BUTTERWORTH, 8), rateHz, noise);
      assertThat(Vectors.rms(octave))
          .isCloseTo(5 * Math.sqrt(Math.log(2) / Math.log(2000.0 / 70)), withinPercentage(10));
    }
  }

  @Test
  void burstsAreFarLargerThanTheNoise() {
    double[] noise =
        new Background(Scenario.parse("bursts=20"), 1000, Seeds.stream(1)).next(60_000);
    double[] calm = new Background(Scenario.parse("bursts=0"), 1000, Seeds.stream(1)).next(60_000);

    assertThat(Arrays.stream(noise).max().orElseThrow())
        .isGreaterThan(4 * Arrays.stream(calm).max().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "noize=3|no setting `noize`",
        "noise=much|must be a number",
        "noise|must be a number",
        "noise=-1|between 0 and",
        "seed=1.5|whole number",
        "noise=NaN|must be a number",
        "hum=1,hum=2|set twice"
      })
  void badSettingsAreRefusedByName(String settings, String message) {
    assertThatThrownBy(() -> Scenario.parse(settings))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining(message);
  }
}
