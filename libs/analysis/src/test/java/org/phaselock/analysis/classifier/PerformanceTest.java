package org.phaselock.analysis.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class PerformanceTest {
  @Test
  void proportionsHaveWilsonsInterval() {
    // Oracle: SciPy's binomtest(26, 30).proportion_ci(method="wilson").
    Estimate estimate = Estimate.proportion(26 / 30.0, 30);

    assertThat(estimate.low()).isCloseTo(0.703187, within(1e-6));
    assertThat(estimate.high()).isCloseTo(0.946903, within(1e-6));
  }

  @Test
  void aPerfectAreaFromFewSubjectsIsStillUncertain() {
    assertThat(Estimate.area(1, 15).low()).isBetween(0.8, 0.9);
    assertThat(Estimate.area(1, 150).low()).isGreaterThan(0.98);
  }

  @Test
  void countsAgainstZeroAndAtEqualSpecificity() {
    List<Example> test = new ArrayList<>();
    for (int i = 0; i < 10; i++) {
      test.add(new Example("s" + i, 100, true, null, i - 1.0));
      test.add(new Example("s" + i, 100, false, null, i - 6.0));
    }

    Performance performance = Performance.of(test, Example::hotellingP);

    assertThat(performance.sensitivity().value()).isEqualTo(0.8);
    assertThat(performance.specificity().value()).isEqualTo(0.7);
    assertThat(performance.accuracy().value()).isEqualTo(0.75);
    assertThat(performance.auc().value()).isEqualTo(0.875);
    assertThat(performance.sensitivityAtSpecificity90().value()).isEqualTo(0.6);
  }
}
