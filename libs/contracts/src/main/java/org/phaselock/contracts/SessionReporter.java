package org.phaselock.contracts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.quality.Advice;
import org.phaselock.analysis.quality.PitchAnalysis;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.analysis.sweep.Sweep;

/** Gives in one place, from the sweeps alone, the reports that the services give together. */
public final class SessionReporter {
  private final SessionAnalysis session;
  private final @Nullable AgeGroup ageGroup;
  private final List<Optional<PitchAnalysis>> pitch;
  private final Map<Integer, Advice> advice = new HashMap<>();

  /**
   * With {@code allSweeps}, the verdicts are the same, but all else goes on to {@code maxSweeps}.
   */
  public SessionReporter(SessionPlan plan, @Nullable AgeGroup ageGroup, boolean allSweeps) {
    this.ageGroup = ageGroup;
    session = new SessionAnalysis(plan, allSweeps);
    pitch = plan.conditions().stream().map(PitchAnalysis::of).toList();
  }

  public void accept(Sweep sweep) {
    session.accept(sweep);
    ConditionAnalysis condition = session.condition(sweep.condition());
    pitch
        .get(sweep.condition())
        .filter(tracker -> tracker.wants(condition.accepted()))
        .ifPresent(
            tracker -> {
              tracker.accept(condition.accepted(), condition.average());
              advice.compute(
                  sweep.condition(),
                  (index, old) ->
                      tracker.advice(condition.accepted(), condition.elapsedSeconds(), ageGroup));
            });
  }

  /** To ask whether it is finished, to end it, and for waveforms. Sweeps go to {@link #accept}. */
  public SessionAnalysis session() {
    return session;
  }

  public List<ConditionReport> reports() {
    return IntStream.range(0, pitch.size())
        .mapToObj(
            index ->
                new ConditionReport(
                    session.condition(index).result(),
                    pitch
                        .get(index)
                        .filter(tracker -> !tracker.pitch().isEmpty())
                        .map(
                            tracker ->
                                new Tracking(tracker.pitch(), tracker.trend(), advice.get(index)))
                        .orElse(null)))
        .toList();
  }
}
