package org.phaselock.analysis.pitch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Stimulus;
import org.phaselock.analysis.protocol.Target;

class PitchTrackerTest {
  private static final double RATE_HZ = 4000;
  private static final Contour GLIDE = Contour.glide(117, 166, 250);
  private final PitchTracker tracker = PitchTracker.of(Glides.plan(RATE_HZ)).orElseThrow();

  @Test
  void followsACleanResponseToWithinHalfAHertz() {
    PitchPoint point = tracker.measure(1, Glides.response(RATE_HZ, 10));

    assertThat(point.frequencyErrorHz()).isLessThan(0.5);
    assertThat(point.trackingAccuracy()).isGreaterThan(0.999);
  }

  @Test
  void aFlatAverageHasNoAccuracyAndNoStrength() {
    PitchPoint point = tracker.measure(1, new double[1180]);

    assertThat(point.trackingAccuracy()).isZero();
    assertThat(point.pitchStrength()).isZero();
    assertThat(point.frequencyErrorHz()).isCloseTo(141.5 - 107, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({"3, 4000", "6.5, 2000", "8.25, 16000", "10, 44100"})
  void findsTheLagFromTheSoundAtAnyRate(double lagMs, double soundRateHz) {
    double[] wave = Glides.response(soundRateHz, 0);
    float[] sound = new float[(int) (soundRateHz / 4)];
    for (int t = 0; t < sound.length; t++) {
      sound[t] = (float) wave[t];
    }
    var target = new Target.Ffr(GLIDE, 2, 10, 250.0, new Stimulus(soundRateHz, sound));

    PitchPoint point =
        PitchTracker.of(Glides.plan(RATE_HZ, target))
            .orElseThrow()
            .measure(1, Glides.response(RATE_HZ, lagMs));

    assertThat(point.lagMs()).isEqualTo(lagMs);
  }

  @Test
  void theSpectrogramEqualsAPlainWindowedTransform() {
    double[] signal = Glides.average(RATE_HZ, 10);
    Spectrogram spectrogram = Spectrogram.of(signal, RATE_HZ, 295, 7, 90, 180);

    for (int frame = 0; frame < spectrogram.centresMs().length; frame++) {
      for (int hz = 90; hz <= 180; hz += 9) {
        assertThat(spectrogram.microvolts()[frame][hz - 90])
            .isCloseTo(plainAmplitude(signal, 28 * frame, hz), within(1e-10));
      }
    }
    assertThat(spectrogram.centresMs()).hasSize(36).startsWith(25, 32);
  }

  private static double plainAmplitude(double[] signal, int start, int hz) {
    double real = 0;
    double imaginary = 0;
    double weights = 0;
    for (int t = 0; t < 200; t++) {
      double weight = 0.5 - 0.5 * Math.cos(2 * Math.PI * t / 199);
      real += weight * signal[start + t] * Math.cos(2 * Math.PI * hz * t / RATE_HZ);
      imaginary += weight * signal[start + t] * Math.sin(2 * Math.PI * hz * t / RATE_HZ);
      weights += weight;
    }
    return 2 * Math.hypot(real, imaginary) / weights;
  }

  @Test
  void picturesTheResponseAtItsOwnAmplitude() {
    Spectrogram picture = tracker.picture(Glides.response(RATE_HZ, 10)).spectrogram();

    assertThat(picture.peaksHz()[0]).isEqualTo(122);
    assertThat(picture.microvolts()[0][122]).isCloseTo(0.1, withinPercentage(2));
  }

  @Test
  void tracksNothingWithoutAContourAndADuration() {
    for (Target target :
        List.of(
            new Target.Ffr(Contour.constant(100), 2, 10, 250.0, null),
            new Target.Ffr(GLIDE, 2, 10, null, null),
            new Target.Abr(25))) {
      assertThat(PitchTracker.of(Glides.plan(RATE_HZ, target))).isEmpty();
      assertThat(PitchTracker.obstacle(Glides.plan(RATE_HZ, target))).isEmpty();
    }
  }

  @Test
  void saysWhyAStimulusShorterThanAFrameIsNotTracked() {
    ConditionPlan plan = Glides.plan(RATE_HZ, new Target.Ffr(GLIDE, 2, 10, 40.0, null));

    assertThat(PitchTracker.of(plan)).isEmpty();
    assertThat(PitchTracker.obstacle(plan).orElseThrow().message()).contains("durationMs");
  }

  @Test
  void measuresWhatTheEpochHoldsOfALongerStimulus() {
    ConditionPlan plan =
        Glides.plan(RATE_HZ, new Target.Ffr(Contour.glide(117, 215, 500), 2, 10, 500.0, null));

    assertThat(
            PitchTracker.of(plan)
                .orElseThrow()
                .measure(1, Glides.response(RATE_HZ, 10))
                .frequencyErrorHz())
        .isLessThan(0.5);
  }
}
