package org.phaselock.agent.monitor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

class QualityMeterTest {
  private final QualityMeter meter = new QualityMeter();

  @Test
  void jitterIsTheSpreadOfTheIntervalsWithoutPausesOrMissedTriggers() {
    Random random = new Random(1);
    double onset = 0;
    for (int i = 0; i < 400; i++) {
      int condition = random.nextInt(2);
      meter.accept(sweep(condition, onset, 1, null));
      onset +=
          (condition == 0 ? 0.25 : 0.295)
              + 0.001 * random.nextGaussian()
              + (i % 40 == 0 ? 0.25 : 0);
    }

    assertThat(quality().jitterMs()).isCloseTo(1, within(0.1));
  }

  @Test
  void noiseIsNotMovedByAFewBurstsAndRejectionsAreCountedByReason() {
    for (int i = 0; i < 40; i++) {
      meter.accept(i % 10 == 0 ? sweep(0, i, 500, Rejection.AMPLITUDE) : sweep(0, i, 12, null));
    }
    meter.accept(new Sweep(0, 1, Polarity.POSITIVE, 40.0, new float[0], Rejection.NOT_FINITE));

    assertThat(quality().describeSweeps())
        .isEqualTo("41 sweeps, 5 rejected (amplitude 4, not finite 1)");
    assertThat(quality().describeSignal()).isEqualTo("noise 12 uV, trigger jitter 0.00 ms");
  }

  @Test
  void theOperatorHearsOnceWhenMostSweepsAreRejectedAndWhenThatIsOver() {
    StringWriter screen = new StringWriter();
    Display display = new Display(new PrintWriter(screen), Display.Style.QUIET);
    for (int i = 0; i < 200; i++) {
      meter.accept(sweep(0, i, 1, i < 100 && i % 3 > 0 ? Rejection.CLIPPED : null));
      display.update(quality(), List.of());
    }

    assertThat(screen.toString().lines())
        .containsExactly(
            "MANY_REJECTED: Most sweeps are being rejected (clipped). Check the electrodes, and let the subject settle.",
            "MANY_REJECTED is over.");
  }

  @ParameterizedTest
  @CsvSource({"50,50.1,2048,3", "60,59.9,16384,3", "50,50,2034.5,3", "50,60,2048,0"})
  void humIsMeasuredBesideAnOffsetAndADrift(
      double mainsHz, double humHz, double rateHz, double expected) {
    HumMeter hum = new HumMeter(mainsHz, rateHz);
    hum.accept(
        IntStream.range(0, (int) (3 * rateHz))
            .mapToDouble(k -> k / rateHz)
            .map(t -> 25_000 + 400 * t + 3 * Math.sqrt(2) * Math.sin(2 * Math.PI * humHz * t))
            .toArray());

    assertThat(hum.hum().microvolts()).isCloseTo(expected, within(0.05));
  }

  private Quality quality() {
    return meter.quality(List.of());
  }

  private static Sweep sweep(int condition, double onsetSeconds, float rms, Rejection rejection) {
    return new Sweep(
        condition, 1, Polarity.POSITIVE, onsetSeconds, new float[] {rms, -rms}, rejection);
  }
}
