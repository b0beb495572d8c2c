package org.phaselock.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Whether methods differ within one condition, or conditions within one method. A test is null
 * where its data do not vary.
 *
 * @param within the condition or method that is held fixed
 * @param subjects who have all the outcomes compared; only they take part
 * @param chiSquare on detection rates, taken as independent, as Cheng and Smith do
 * @param cochranQ on detection rates, paired by subject
 * @param friedman on times to detect, where no detection ranks last
 */
public record Comparison(
    String within,
    int subjects,
    @Nullable ChiSquare chiSquare,
    @Nullable ChiSquare cochranQ,
    @Nullable ChiSquare friedman,
    List<McNemar> mcNemar) {

  /** Empty without two treatments and a subject who has all of them. */
  static Optional<Comparison> of(
      String within,
      Group all,
      List<Treatment> treatments,
      Function<Treatment, String> name,
      TimeScale scale) {
    Group group = all.complete(treatments);
    if (treatments.size() < 2 || group.participants().isEmpty()) {
      return Optional.empty();
    }
    double[][] detected = group.table(treatments, outcome -> outcome.detected() ? 1 : 0);
    List<Treatment> timed = treatments.stream().filter(t -> t.method().isTimed()).toList();
    return Optional.of(
        new Comparison(
            within,
            detected.length,
            ChiSquare.ofRates(group.cells(treatments).stream().map(Cell::detected).toList()),
            Friedman.test(detected),
            Friedman.test(group.table(timed, scale::timeOf)),
            pairs(treatments.stream().map(name).toList(), detected)));
  }

  private static List<McNemar> pairs(List<String> names, double[][] detected) {
    int count = names.size() * (names.size() - 1) / 2;
    List<McNemar> pairs = new ArrayList<>();
    for (int a = 0; a < names.size(); a++) {
      for (int b = a + 1; b < names.size(); b++) {
        pairs.add(
            McNemar.of(
                names.get(a), names.get(b), only(detected, a, b), only(detected, b, a), count));
      }
    }
    return pairs;
  }

  private static int only(double[][] detected, int in, int notIn) {
    return (int) Arrays.stream(detected).filter(subject -> subject[in] > subject[notIn]).count();
  }
}
