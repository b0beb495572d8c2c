package org.phaselock.analysis.comparison;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one protocol found in a group of subjects.
 *
 * @param verdicts of all subjects, by condition
 * @param acrossConditions of those verdicts; null with one condition
 * @param methods null without a fixed-count session
 */
public record CohortStatistics(
    int subjects,
    TimeScale timeScale,
    List<Cell> verdicts,
    @Nullable Comparison acrossConditions,
    @Nullable Methods methods) {

  /**
   * The methods side by side, on fixed-count sessions alone.
   *
   * @param anova of times to detect, on the subjects whom every timed method detected in every
   *     condition
   */
  public record Methods(
      int subjects,
      List<Cell> cells,
      List<Comparison> withinConditions,
      List<Comparison> withinMethods,
      @Nullable Anova anova) {}

  /** Takes one session of each subject, and the methods to compare. */
  public static CohortStatistics of(List<Participant> participants, List<Method> methods) {
    var all = new Group(participants);
    var fixed = new Group(participants.stream().filter(Participant::fixedCount).toList());
    TimeScale scale = TimeScale.of(participants);
    return new CohortStatistics(
        participants.size(),
        scale,
        all.cells(all.treatments(all.conditions(), List.of(Method.VERDICT))),
        acrossConditions(all, Method.VERDICT, scale).orElse(null),
        fixed.participants().isEmpty() ? null : methods(fixed, methods, scale));
  }

  private static Methods methods(Group group, List<Method> methods, TimeScale scale) {
    List<Treatment> treatments = group.treatments(group.conditions(), methods);
    return new Methods(
        group.participants().size(),
        group.cells(treatments),
        group.conditions().stream()
            .flatMap(c -> acrossMethods(group, c, methods, scale).stream())
            .toList(),
        methods.stream().flatMap(m -> acrossConditions(group, m, scale).stream()).toList(),
        anova(group, methods, scale));
  }

  private static Optional<Comparison> acrossMethods(
      Group group, String condition, List<Method> methods, TimeScale scale) {
    return Comparison.of(
        condition,
        group,
        group.treatments(List.of(condition), methods),
        t -> t.method().name(),
        scale);
  }

  private static Optional<Comparison> acrossConditions(
      Group group, Method method, TimeScale scale) {
    return Comparison.of(
        method.name(),
        group,
        group.treatments(group.conditions(), List.of(method)),
        Treatment::condition,
        scale);
  }

  private static @Nullable Anova anova(Group group, List<Method> methods, TimeScale scale) {
    List<String> conditions = group.conditions();
    List<Method> timed =
        methods.stream()
            .filter(
                m ->
                    m.isTimed()
                        && group.treatments(conditions, List.of(m)).size() == conditions.size())
            .toList();
    List<Treatment> treatments = group.treatments(conditions, timed);
    double[][] times =
        Arrays.stream(group.complete(treatments).table(treatments, scale::timeOf))
            .filter(subject -> Arrays.stream(subject).allMatch(Double::isFinite))
            .toArray(double[][]::new);
    return treatments.size() < 2 ? null : Anova.of(times, conditions.size(), timed.size());
  }
}
