package org.phaselock.api.classifier;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.trace.Waveforms;
import org.springframework.stereotype.Service;

/**
 * Scores a session's stored sweeps when someone asks, so a verdict never waits for a classifier. A
 * closed session keeps the classifier that was active when it closed, if one matched.
 */
@Service
public class Opinions {
  private final Classifiers classifiers;
  private final Plans plans;
  private final Waveforms waveforms;

  Opinions(Classifiers classifiers, Plans plans, Waveforms waveforms) {
    this.classifiers = classifiers;
    this.plans = plans;
    this.waveforms = waveforms;
  }

  /** An item for each condition that has sweeps and a matching classifier. */
  public List<ConditionOpinion> of(Session session) {
    Instant closedAt = session.closedAt();
    List<Integer> versions =
        new ArrayList<>(closedAt == null ? List.of() : classifiers.activeAt(closedAt));
    versions.addAll(classifiers.active());
    return by(versions, session);
  }

  /** Each condition is scored by the first of the versions that matches it. */
  List<ConditionOpinion> by(List<Integer> versions, Session session) {
    List<ConditionPlan> conditions = plans.of(session).conditions();
    return IntStream.range(0, conditions.size())
        .mapToObj(
            position ->
                versions.stream()
                    .filter(version -> classifiers.model(version).matches(conditions.get(position)))
                    .findFirst()
                    .flatMap(
                        version -> score(version, session, position, conditions.get(position))))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<ConditionOpinion> score(
      int version, Session session, int position, ConditionPlan plan) {
    return waveforms
        .averageOf(session, position)
        .flatMap(
            average ->
                classifiers.model(version).opinion(plan, average.accepted(), average.microvolts()))
        .map(opinion -> new ConditionOpinion(plan.condition().name(), version, opinion));
  }
}
