package org.phaselock.analysis.comparison;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Subjects whose outcomes are laid out as tables for the tests. */
record Group(List<Participant> participants) {
  List<String> conditions() {
    return participants.stream().flatMap(p -> p.outcomes().keySet().stream()).distinct().toList();
  }

  /** Those of the given treatments that somebody has an outcome of, the method changing fastest. */
  List<Treatment> treatments(List<String> conditions, List<Method> methods) {
    return conditions.stream()
        .flatMap(condition -> methods.stream().map(method -> new Treatment(condition, method)))
        .filter(treatment -> !outcomes(treatment).isEmpty())
        .toList();
  }

  List<Cell> cells(List<Treatment> treatments) {
    return treatments.stream().map(t -> Cell.of(t, outcomes(t))).toList();
  }

  /** The subjects who have an outcome of every treatment. */
  Group complete(List<Treatment> treatments) {
    return new Group(
        participants.stream()
            .filter(p -> treatments.stream().allMatch(t -> p.outcome(t) != null))
            .toList());
  }

  /** A row for each subject of a {@link #complete} group. */
  double[][] table(List<Treatment> treatments, ToDoubleFunction<Outcome> value) {
    return participants.stream()
        .map(
            p ->
                treatments.stream()
                    .mapToDouble(t -> value.applyAsDouble(requireNonNull(p.outcome(t))))
                    .toArray())
        .toArray(double[][]::new);
  }

  private List<Outcome> outcomes(Treatment treatment) {
    return participants.stream().flatMap(p -> Stream.ofNullable(p.outcome(treatment))).toList();
  }
}
