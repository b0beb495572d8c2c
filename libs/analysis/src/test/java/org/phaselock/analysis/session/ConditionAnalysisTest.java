package org.phaselock.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.preparation.Screening;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

class ConditionAnalysisTest {
  @Test
  void allSweepsKeepsTheVerdictAndGoesOnCounting() {
    ConditionResult early = new Subject(3).hearing(0.2).analysed(false).result();
    ConditionResult all = new Subject(3).hearing(0.2).analysed(true).result();

    assertThat(all)
        .usingRecursiveComparison()
        .comparingOnlyFields("verdict", "explanation", "stoppedAtSweep", "evidence")
        .isEqualTo(early);
    assertThat(early.accepted()).isLessThan(500);
    assertThat(all.accepted()).isEqualTo(1000);
  }

  @Test
  void aFixedCountRecordsOnAndRemembersWhenTheResponseWasFound() {
    ConditionResult early = new Subject(3).hearing(0.2).result();
    ConditionResult counted = new Subject(3).hearing(0.2).stopOn(StopRule.StopOn.COUNT).result();

    assertThat(counted.verdict()).isEqualTo(Verdict.PRESENT);
    assertThat(counted.stoppedAtSweep()).isEqualTo(1000);
    assertThat(counted.timing().acceptedAtDetection()).isEqualTo(early.accepted());
  }

  @Test
  void aSweepThatComesAgainChangesNothing() {
    Subject subject = new Subject(3).hearing(0.2);
    ConditionPlan plan = subject.plan();
    ConditionAnalysis analysis = new ConditionAnalysis(plan);
    for (int number = 1; number <= 1000; number++) {
      Sweep sweep = subject.sweep(plan, number);
      analysis.accept(sweep);
      analysis.accept(sweep);
    }

    assertThat(analysis.result()).isEqualTo(new Subject(3).hearing(0.2).result());
  }

  @Test
  void lookingAtAnOpenConditionChangesNothing() {
    Subject subject = new Subject(3).hearing(0.2).absentBelow(0.05);
    ConditionPlan plan = subject.plan();
    ConditionAnalysis analysis = new ConditionAnalysis(plan);
    for (int number = 1; !analysis.finished(); number++) {
      assertThat(analysis.result().sweepsRemaining()).isBetween(1, 1001 - number);
      assertThat(analysis.tracePoint().sweep()).isEqualTo(number - 1);
      analysis.accept(subject.sweep(plan, number));
    }

    assertThat(analysis.result()).isEqualTo(new Subject(3).hearing(0.2).absentBelow(0.05).result());
    assertThat(analysis.result().sweepsRemaining()).isNull();
  }

  @Test
  void aSkippedOrMalformedSweepIsRefusedAndLeavesNoTrace() {
    Subject subject = new Subject(3);
    ConditionPlan plan = subject.plan();
    ConditionAnalysis analysis = new ConditionAnalysis(plan);
    float[] notNumbers = new float[plan.samplesPerChannel()];
    notNumbers[7] = Float.NaN;

    assertThatThrownBy(() -> analysis.accept(subject.sweep(plan, 2)))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("sweep 1 is next");
    assertThatThrownBy(
            () -> analysis.accept(new Sweep(0, 1, Polarity.POSITIVE, 1.0, new float[3], null)))
        .hasMessageContaining("3 samples");
    assertThatThrownBy(
            () -> analysis.accept(new Sweep(0, 1, Polarity.POSITIVE, 1.0, notNumbers, null)))
        .hasMessageContaining("no number");
    assertThat(analysis.result()).isEqualTo(new ConditionAnalysis(plan).result());
  }

  @Test
  void aFlatChannelIsGivenUpWithItsReason() {
    ConditionPlan plan = new Subject(3).absentBelow(0.1).plan();
    ConditionAnalysis analysis = new ConditionAnalysis(plan);
    for (int number = 1; !analysis.finished(); number++) {
      analysis.accept(
          Screening.readyCut(plan.condition(), number, new double[plan.samplesPerChannel()]));
    }

    assertThat(analysis.verdict()).isEqualTo(Verdict.INCONCLUSIVE);
    assertThat(analysis.result().explanation()).contains("flat");
    assertThat(analysis.result().rejections()).containsOnlyKeys(Rejection.FLAT);
    assertThat(analysis.waveform()).isNull();
  }

  @Test
  void theBootstrapBandHoldsNoiseAndIsExceededByAResponse() {
    Waveform noise = new Subject(3).analysed(true).waveform();
    Waveform response = new Subject(3).hearing(0.3).analysed(true).waveform();

    assertThat(Vectors.mean(noise.bandMicrovolts()))
        .isCloseTo(1.96 * 5 / Math.sqrt(1000), withinPercentage(5));
    assertThat(
            IntStream.range(0, 240)
                .filter(k -> Math.abs(noise.average()[k]) > noise.bandMicrovolts()[k])
                .count())
        .isBetween(4L, 24L);
    assertThat(response.rmsMicrovolts()).isGreaterThan(1.5 * response.noiseRmsMicrovolts());
    assertThat(response.spectrumMicrovolts()[(int) Math.round(110 / response.spectrumStepHz())])
        .isCloseTo(0.3 * Math.sqrt(2), withinPercentage(15));
  }

  @Test
  void theSinglePointsNormalityCheckNoticesOutliers() {
    Random random = new Random(1);
    Subject spiky =
        new Subject(3).with((t, clock, polarity) -> random.nextDouble() < 0.02 ? 50 : 0);

    assertThat(new Subject(3).analysed(true).result().statistics().singlePoint().normalityP())
        .isGreaterThan(0.01);
    assertThat(spiky.analysed(true).result().statistics().singlePoint().normalityP())
        .isLessThan(1e-6);
  }

  @Test
  void harmonicsAboveTheNyquistFrequencyAreDroppedWithAWarning() {
    ConditionResult result = new Subject(3).f0(333).hearing(0.5).result();

    assertThat(result.statistics().amplitudesMicrovolts()).hasSize(3);
    assertThat(Subject.warnings(result)).containsExactly("HARMONICS_ABOVE_NYQUIST");
  }
}
