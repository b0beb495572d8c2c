package org.phaselock.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CohortStatisticsTest {
  private static final List<Method> METHODS = List.of(Method.values());

  private static Outcome after(Integer sweeps) {
    return new Outcome(sweeps != null, sweeps, sweeps == null ? null : sweeps / 4.0);
  }

  private static Participant subject(boolean fixedCount, Integer... sweeps) {
    Map<String, Map<Method, Outcome>> outcomes = new LinkedHashMap<>();
    outcomes.put(
        "quiet", Map.of(Method.VERDICT, after(sweeps[0]), Method.HELD_F, after(sweeps[1])));
    outcomes.put(
        "noise", Map.of(Method.VERDICT, after(sweeps[2]), Method.HELD_F, after(sweeps[3])));
    return new Participant(fixedCount, outcomes);
  }

  @Test
  void methodsAreComparedOnFixedCountSessionsAlone() {
    var cohort =
        CohortStatistics.of(
            List.of(
                subject(true, 100, 200, 300, 500),
                subject(true, 120, 260, 280, 700),
                subject(true, 80, 90, 400, null),
                subject(false, 60, null, null, null)),
            METHODS);

    assertThat(cohort.verdicts()).extracting(cell -> cell.detected().count()).containsExactly(4, 3);
    assertThat(cohort.verdicts().get(0).seconds().value()).isEqualTo(22.5);
    assertThat(cohort.methods().cells())
        .extracting(cell -> cell.detected().rate())
        .containsExactly(1.0, 1.0, 1.0, 2.0 / 3);
    assertThat(cohort.methods().anova().subjects()).isEqualTo(2);
    Comparison noise = cohort.methods().withinConditions().get(1);
    assertThat(noise.mcNemar()).containsExactly(new McNemar("VERDICT", "HELD_F", 1, 0, 1, 1));
    assertThat(noise.friedman().statistic()).as("a miss ranks last").isEqualTo(3);
  }

  @Test
  void earlyStopsAloneGiveNoComparisonOfMethods() {
    assertThat(CohortStatistics.of(List.of(subject(false, 60, null, 90, null)), METHODS).methods())
        .isNull();
  }

  @Test
  void aSubjectWhoLacksAConditionCountsInRatesButNotInPairedTests() {
    var partial =
        new Participant(true, Map.of("quiet", Map.of(Method.VERDICT, new Outcome(true, 50, null))));

    var cohort = CohortStatistics.of(List.of(subject(true, 1, 2, 3, 4), partial), METHODS);

    assertThat(cohort.verdicts()).extracting(cell -> cell.detected().total()).containsExactly(2, 1);
    assertThat(cohort.acrossConditions().subjects()).isOne();
    assertThat(cohort.timeScale()).isEqualTo(TimeScale.SWEEPS);
  }

  @Test
  void anEmptyCohortHasNothingToShow() {
    assertThat(CohortStatistics.of(List.of(), METHODS))
        .isEqualTo(new CohortStatistics(0, TimeScale.SECONDS, List.of(), null, null));
  }
}
