package org.phaselock.analysis.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.statistics.Features;

class SignBettorTest {
  private static final int OBSERVATIONS = 12;

  private static Features features(Target target) {
    TimeWindow window = new TimeWindow(0, 100);
    Condition condition =
        new Condition(
            "test",
            Placement.NONE,
            new Triggers("1", null, null, 0, null),
            new Preparation(List.of(), List.of(), null, null, window, null),
            new Measurement(target, window, null, Measurement.Response.ADDED, null, null),
            new StopRule(0.1, OBSERVATIONS, StopRule.StopOn.DETECTION, null, 0.8));
    return new Features(new ConditionPlan(condition, 1000, List.of()), window);
  }

  static Stream<Target> targets() {
    return Stream.of(new Target.Ffr(Contour.constant(100), 2, 0, null, null), new Target.Abr(4));
  }

  /** The proof of the error rate, by enumeration: it holds for any sizes, however wild. */
  @ParameterizedTest
  @MethodSource("targets")
  void overEveryPatternOfSignsTheMeanWealthIsOneAndTheGoalIsRare(Target target) {
    Random random = new Random(5);
    Features features = features(target);
    List<Observation> sizes =
        Stream.generate(
                () ->
                    new Observation(
                        random.doubles(4).map(u -> Math.pow(u, -0.7)).toArray(),
                        Math.exp(random.nextGaussian())))
            .limit(OBSERVATIONS)
            .toList();
    int patterns = 1 << OBSERVATIONS;
    double wealth = 0;
    int reached = 0;
    for (int signs = 0; signs < patterns; signs++) {
      SignBettor bettor = new SignBettor(features, OBSERVATIONS, Math.log(10));
      for (int i = 0; i < OBSERVATIONS; i++) {
        bettor.accept(
            new Observation(
                Vectors.scaled((signs >> i & 1) == 0 ? 1 : -1, sizes.get(i).features()),
                sizes.get(i).weight()));
      }
      wealth += Math.exp(bettor.logE());
      reached += bettor.reached() ? 1 : 0;
    }

    assertThat(wealth / patterns).isCloseTo(1, within(1e-9));
    assertThat(reached).isBetween(patterns / 100, patterns / 10);
  }
}
