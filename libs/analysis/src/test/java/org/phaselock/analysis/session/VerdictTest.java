package org.phaselock.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.phaselock.analysis.result.Verdict.ABSENT;
import static org.phaselock.analysis.result.Verdict.INCONCLUSIVE;
import static org.phaselock.analysis.result.Verdict.PRESENT;
import static org.phaselock.analysis.session.Subject.results;
import static org.phaselock.analysis.session.Subject.warnings;

import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.sweep.Polarity;

class VerdictTest {
  private static long count(List<ConditionResult> results, Verdict verdict) {
    return results.stream().filter(result -> result.verdict() == verdict).count();
  }

  @Test
  void aResponseIsFoundWithoutWarnings() {
    assertThat(results(10, s -> s.hearing(0.2)))
        .allSatisfy(
            result -> {
              assertThat(result.verdict()).isEqualTo(PRESENT);
              assertThat(result.warnings()).isEmpty();
              assertThat(result.evidence().logE()).isGreaterThanOrEqualTo(Math.log(100));
            });
  }

  @Test
  void aResponseOnAnyOfTheChannelsIsFound() {
    assertThat(new Subject(1).channels(3).hearing(0.2).result().verdict()).isEqualTo(PRESENT);
  }

  @Test
  void noiseIsAbsentWithTheLimitInItsSentence() {
    ConditionResult result = new Subject(1).absentBelow(0.15).result();

    assertThat(result.verdict()).isEqualTo(ABSENT);
    assertThat(result.explanation()).contains("0.15 µV");
    assertThat(result.evidence().upperBoundMicrovolts()).isLessThan(0.15);
  }

  @Test
  void withoutALimitNothingIsAbsent() {
    assertThat(new Subject(1).result().verdict()).isEqualTo(INCONCLUSIVE);
  }

  @Test
  void aResponseAtTheLimitIsSeldomAbsent() {
    List<ConditionResult> results = results(100, s -> s.hearing(0.15).absentBelow(0.15));

    assertThat(count(results, ABSENT)).isLessThanOrEqualTo(5);
    // Most are found before ABSENT is asked for, which would hide a bound that is too low.
    assertThat(results)
        .map(result -> result.evidence().upperBoundMicrovolts())
        .filteredOn(Objects::nonNull)
        .hasSizeGreaterThan(50)
        .filteredOn(bound -> bound < 0.15)
        .hasSizeLessThanOrEqualTo(5);
  }

  @Test
  void aNoisyRecordingIsNeverAbsent() {
    assertThat(new Subject(1).noise(40).absentBelow(0.15).result().verdict())
        .isEqualTo(INCONCLUSIVE);
  }

  @Test
  void aShortedChannelIsNeverAbsent() {
    ConditionResult result = new Subject(1).noise(0.01).absentBelow(0.15).result();

    assertThat(result.verdict()).isEqualTo(INCONCLUSIVE);
    assertThat(warnings(result)).contains("IMPLAUSIBLY_QUIET");
  }

  @Test
  void aRecordingWithOnePolarityMissingSaysSo() {
    ConditionResult result =
        new Subject(1).hearing(1).absentBelow(0.15).rejectingNegatives(1).result();

    assertThat(result.verdict()).isEqualTo(INCONCLUSIVE);
    assertThat(result.explanation()).contains("0 pairs");
  }

  @Test
  void lopsidedSpikesAreNoBrainstemResponse() {
    List<ConditionResult> results =
        results(10, s -> s.brainstem().onePolarity().maxSweeps(4000).withHeartbeats(15));

    assertThat(count(results, PRESENT)).isLessThanOrEqualTo(1);
  }

  @Test
  void aHighPassThatWasNotAppliedLeavesTheGuardAgainstLopsidedSpikesOn() {
    UnaryOperator<Subject> beating =
        s -> s.brainstem().onePolarity().maxSweeps(4000).withHeartbeats(15);
    List<ConditionResult> results = results(10, s -> beating.apply(s).bandNotApplied());

    assertThat(count(results, PRESENT)).isLessThanOrEqualTo(1);
    assertThat(results.get(0).evidence())
        .isEqualTo(beating.apply(new Subject(0)).result().evidence());
  }

  @Test
  void windowsThatOverlapDoNotCountTwice() {
    assertThat(warnings(new Subject(1).period(70).maxSweeps(100).result()))
        .contains("OVERLAPPING_SWEEPS");
  }

  @Nested
  class StimulusArtefact {
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void changesNoVerdictHoweverOftenOnePolarityIsRejected(double share) {
      List<ConditionResult> clean = results(20, s -> s.maxSweeps(400).rejectingNegatives(share));
      List<ConditionResult> spoilt =
          results(20, s -> s.maxSweeps(400).rejectingNegatives(share).withArtefact(5));

      assertThat(count(spoilt, PRESENT)).isEqualTo(count(clean, PRESENT)).isLessThanOrEqualTo(1);
    }

    @Test
    void cancelsEvenAsItGrowsWhileOnePolarityFallsBehind() {
      List<ConditionResult> results =
          results(
              5,
              s ->
                  s.rejectingNegatives(0.5)
                      .with(
                          (t, clock, polarity) ->
                              (polarity == Polarity.POSITIVE ? 1 : -1)
                                  * (5 + clock / 300)
                                  * s.tone(t)));

      assertThat(count(results, PRESENT)).isZero();
    }

    @Test
    void doesNotHideAResponse() {
      UnaryOperator<Subject> hearing = s -> s.hearing(0.15).rejectingNegatives(0.3);
      List<ConditionResult> spoilt = results(20, s -> hearing.apply(s).withArtefact(5));

      assertThat(count(spoilt, PRESENT)).isEqualTo(20);
      assertThat(spoilt.stream().mapToInt(ConditionResult::accepted).sum())
          .isCloseTo(
              results(20, hearing).stream().mapToInt(ConditionResult::accepted).sum(),
              withinPercentage(10));
    }

    @Test
    void doesNotPreventAbsent() {
      assertThat(
              new Subject(1)
                  .withArtefact(5)
                  .rejectingNegatives(0.3)
                  .absentBelow(0.15)
                  .result()
                  .verdict())
          .isEqualTo(ABSENT);
    }

    @Test
    void isWarnedOfWhereItCannotCancel() {
      assertThat(warnings(new Subject(1).onePolarity().withArtefact(5).result()))
          .contains("STIMULUS_ARTEFACT");
      assertThat(warnings(new Subject(1).subtracted().withArtefact(5).result()))
          .contains("STIMULUS_ARTEFACT");
    }

    @Test
    void subtractingCancelsTheEnvelopeResponse() {
      assertThat(new Subject(1).subtracted().hearing(1).result().verdict()).isNotEqualTo(PRESENT);
    }
  }

  @Nested
  class LockedHum {
    private static Subject humming(Subject subject, double mainsHz, double microvolts) {
      return subject
          .period(300)
          .maxSweeps(600)
          .withHum(mainsHz, microvolts)
          .withHum(2 * mainsHz, microvolts / 3)
          .withHum(3 * mainsHz, microvolts / 2);
    }

    private static boolean plainPresent(ConditionResult result) {
      return result.verdict() == PRESENT && !warnings(result).contains("MAINS_LOCKED");
    }

    @ParameterizedTest
    @CsvSource({"100,50", "103,50", "107,50", "113,50", "125,50", "120,60", "114,60", "90,60"})
    void isNeverAPlainResponse(double f0, double mainsHz) {
      int seed = (int) f0;
      for (double microvolts : new double[] {0.5, 3, 20}) {
        assertThat(humming(new Subject(seed++).f0(f0), mainsHz, microvolts).result())
            .matches(r -> !plainPresent(r));
        assertThat(humming(new Subject(seed++).f0(f0).timesUnknown(), mainsHz, microvolts).result())
            .matches(r -> !plainPresent(r));
      }
    }

    @Test
    void onF0GivesNoVerdictWhenTheOtherLinesShow() {
      ConditionResult result = humming(new Subject(1).f0(100), 50, 3).result();

      assertThat(result.verdict()).isEqualTo(INCONCLUSIVE);
      assertThat(warnings(result)).contains("MAINS_LOCKED");
    }

    @Test
    void onF0AloneIsWarnedOf() {
      assertThat(warnings(new Subject(1).f0(100).period(300).withHum(100, 1).result()))
          .contains("MAINS_LOCKED");
      assertThat(
              warnings(new Subject(1).f0(100).period(300).timesUnknown().withHum(100, 1).result()))
          .contains("MAINS_LOCKED");
    }

    @Test
    void isLeftOutSoThatAResponseBesideItIsFound() {
      assertThat(humming(new Subject(1).f0(110).mains(50), 50, 10).result().verdict())
          .isEqualTo(INCONCLUSIVE);
      assertThat(humming(new Subject(1).f0(110).mains(50).hearing(0.2), 50, 10).result().verdict())
          .isEqualTo(PRESENT);
    }

    @Test
    void thatFlipsWithThePolarityLocksInASubtractedResponse() {
      assertThat(warnings(new Subject(1).f0(100).subtracted().period(305).withHum(100, 1).result()))
          .contains("MAINS_LOCKED");
    }

    @Test
    void isNoConcernAtAPeriodThatDoesNotLock() {
      ConditionResult result =
          new Subject(1)
              .f0(100)
              .period(232.56)
              .hearing(0.2)
              .withHum(50, 10)
              .withHum(100, 0.5)
              .result();

      assertThat(result.verdict()).isEqualTo(PRESENT);
      assertThat(result.warnings()).isEmpty();
    }
  }

  @Nested
  class ControlWindow {
    @ParameterizedTest
    @ValueSource(doubles = {0.15, 1})
    void aToneThatGoesOnInTheSilenceIsNoResponse(double microvolts) {
      List<ConditionResult> results =
          results(
              15,
              s ->
                  s.controlled()
                      .with((t, clock, polarity) -> microvolts * Math.sqrt(2) * s.tone(t)));

      assertThat(results)
          .filteredOn(result -> result.verdict() == INCONCLUSIVE)
          .hasSizeGreaterThanOrEqualTo(14)
          .allMatch(result -> result.explanation().contains("control window"));
    }

    @Test
    void silenceLetsAResponseStand() {
      assertThat(count(results(15, s -> s.controlled().hearing(0.2)), PRESENT))
          .isGreaterThanOrEqualTo(14);
    }
  }
}
