package org.phaselock.analysis.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.result.Verdict;

class SummariesTest {
  private static final ConditionResult OPEN = new ConditionAnalysis(new Subject(1).plan()).result();

  @ParameterizedTest
  @CsvSource({
    "'ABSENT,PRESENT,PRESENT',20",
    "'PRESENT,INCONCLUSIVE,PRESENT',40",
    "'PRESENT,PRESENT,PRESENT',0",
    "'PRESENT,PRESENT,ABSENT',"
  })
  void theThresholdIsTheLowestLevelWithEveryHigherOnePresent(String verdicts, Double threshold) {
    Condition base = new Subject(1).plan().condition();
    List<ConditionPlan> plans = new ArrayList<>();
    List<ConditionResult> results = new ArrayList<>();
    for (String verdict : verdicts.split(",", -1)) {
      double level = 20.0 * plans.size();
      String name = level + " dB";
      plans.add(
          0,
          new ConditionPlan(
              new Condition(
                  name,
                  new Placement(level, null, null, null),
                  base.triggers(),
                  base.preparation(),
                  base.measurement(),
                  base.stopRule()),
              Subject.RATE_HZ,
              List.of()));
      results.add(
          new ConditionResult(
              name,
              Verdict.valueOf(verdict),
              "",
              1,
              null,
              1,
              0,
              Map.of(),
              OPEN.evidence(),
              OPEN.statistics(),
              null,
              OPEN.publishedRule(),
              OPEN.timing(),
              List.of()));
    }

    assertThat(Summaries.of(new SessionPlan("series", plans), results).thresholds())
        .extracting(SessionSummary.Threshold::level)
        .containsExactly(threshold);
  }
}
