package org.phaselock.analysis.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.trend.Interval;

/** The oracle is SciPy 1.10 unless a test names another. */
class CohortTestsTest {
  private static final double[][] TIMES = {
    {52, 61, 70, 88, 95, 140},
    {40, 44, 69, 71, 90, 99},
    {66, 60, 91, 80, 120, 151},
    {35, 50, 48, 77, 70, 118},
    {58, 72, 75, 101, 99, 170},
    {47, 45, 80, 69, 104, 109},
    {61, 66, 64, 93, 88, 160}
  };

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, withinPercentage(1e-7));
  }

  @Test
  void ratesHaveWilsonIntervals() {
    assertClose(Proportion.of(7, 12).interval().low(), 0.31951131254954973);
    assertClose(Proportion.of(7, 12).interval().high(), 0.8067396863412435);
    assertThat(Proportion.of(0, 10).interval().low()).isZero();
    assertClose(Proportion.of(0, 10).interval().high(), 0.27753279986288926);
  }

  /** The ranks are those of the sign test's table. */
  @ParameterizedTest
  @CsvSource({"6, 1, 6", "9, 2, 8", "12, 3, 10", "20, 6, 15", "100, 40, 61"})
  void mediansHaveOrderStatisticIntervals(int n, int low, int high) {
    assertThat(Median.of(IntStream.rangeClosed(1, n).map(i -> n + 1 - i).asDoubleStream()))
        .isEqualTo(new Median((n + 1) / 2.0, new Interval(low, high)));
  }

  @Test
  void fiveValuesAreTooFewForAnInterval() {
    assertThat(Median.of(DoubleStream.of(5, 1, 9, 3, 4))).isEqualTo(new Median(4, null));
  }

  @Test
  void chiSquareComparesRates() {
    var test =
        ChiSquare.ofRates(
            List.of(Proportion.of(18, 20), Proportion.of(11, 20), Proportion.of(7, 20)));

    assertClose(test.statistic(), 12.916666666666666);
    assertClose(test.p(), 0.001567405877780106);
  }

  /** By hand, from the totals: Q = 2·(3·(8² + 6² + 2²) − 16²) / (3·16 − 32) = 7. */
  @Test
  void cochransQComparesPairedRates() {
    var test =
        Friedman.test(
            new double[][] {
              {1, 1, 0}, {1, 1, 0}, {1, 0, 0}, {1, 1, 1}, {0, 1, 0}, {1, 0, 0}, {0, 0, 0},
              {1, 1, 0}, {1, 0, 1}, {1, 1, 0}
            });

    assertClose(test.statistic(), 7);
    assertClose(test.p(), 0.030197383422318425);
  }

  @Test
  void friedmanCorrectsForTies() {
    var test =
        Friedman.test(
            new double[][] {
              {31, 27, 24, 31},
              {31, 28, 31, 35},
              {45, 29, 46, 50},
              {21, 18, 48, 22},
              {42, 36, 46, 46},
              {32, 17, 40, 33}
            });

    assertClose(test.statistic(), 11.578947368421053);
    assertClose(test.p(), 0.008973910537349045);
  }

  @Test
  void mcNemarIsExactAndCorrectedForItsFamily() {
    assertClose(McNemar.of("a", "b", 2, 12, 3).p(), 0.012939453125);
    assertClose(McNemar.of("a", "b", 12, 2, 3).adjustedP(), 3 * 0.012939453125);
    assertClose(McNemar.of("a", "b", 0, 200, 1).p(), 1.2446030555722283e-60);
    assertThat(McNemar.of("a", "b", 0, 0, 3).adjustedP()).isOne();
  }

  /** F and p from MNE 1.3's f_mway_rm; ε and its p from the contrasts' covariance in NumPy. */
  @Test
  void anovaTestsBothFactorsAndTheirInteraction() {
    Anova anova = Anova.of(TIMES, 2, 3);

    assertClose(anova.condition().f(), 294.3606557377049);
    assertClose(anova.condition().p(), 2.5098921505435237e-06);
    assertClose(anova.method().f(), 96.99720410065213);
    assertClose(anova.method().p(), 3.908002993122943e-08);
    assertClose(anova.interaction().f(), 4.231078750718528);
    assertClose(anova.interaction().p(), 0.04067981199280469);
    assertClose(anova.interaction().epsilon(), 0.6491794370772282);
    assertClose(anova.interaction().correctedP(), 0.06832485051799728);
  }

  @Test
  void dataThatDoNotVaryGiveNoTest() {
    double[][] same = {{0.1, 0.7}, {0.3, 0.9}, {0.2, 0.8}};

    assertThat(Anova.of(same, 1, 2)).isEqualTo(new Anova(3, null, null, null));
    assertThat(Friedman.test(new double[][] {{1, 1}, {0, 0}})).isNull();
    assertThat(ChiSquare.ofRates(List.of(Proportion.of(4, 4), Proportion.of(4, 4)))).isNull();
  }
}
