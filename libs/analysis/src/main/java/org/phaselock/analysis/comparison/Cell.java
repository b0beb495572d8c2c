package org.phaselock.analysis.comparison;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How often and how soon one method detected a response in one condition.
 *
 * @param sweeps to detect, among the detected; null without any
 */
public record Cell(
    String condition,
    Method method,
    Proportion detected,
    @Nullable Median sweeps,
    @Nullable Median seconds) {
  static Cell of(Treatment treatment, List<Outcome> outcomes) {
    return new Cell(
        treatment.condition(),
        treatment.method(),
        Proportion.of((int) outcomes.stream().filter(Outcome::detected).count(), outcomes.size()),
        median(outcomes, Outcome::sweeps),
        median(outcomes, Outcome::seconds));
  }

  private static @Nullable Median median(
      List<Outcome> outcomes, Function<Outcome, @Nullable Number> time) {
    return Median.of(
        outcomes.stream().map(time).filter(Objects::nonNull).mapToDouble(Number::doubleValue));
  }
}
