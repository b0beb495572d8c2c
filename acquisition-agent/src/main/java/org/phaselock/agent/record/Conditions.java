package org.phaselock.agent.record;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.monitor.Progress;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.agent.stop.StopSignal;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.quality.Advice;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.StopsMessage;

/**
 * Knows which of a session's conditions still want sweeps, and tells the operator and the stimulus
 * computer as each one stops. The link's thread brings the answers, and the recording's asks.
 */
final class Conditions extends LinkNotices {
  private final SpooledSession session;
  private final StopSignal signal;
  private final List<Condition> conditions;
  private final Map<Integer, ConditionResult> latest = new ConcurrentHashMap<>();
  private final Set<Integer> stopped = ConcurrentHashMap.newKeySet();
  private final int[] accepted;

  Conditions(SpooledSession session, StopSignal signal, Consumer<String> notices) {
    super(notices);
    this.session = session;
    this.signal = signal;
    conditions =
        session.start().plan().conditions().stream().map(ConditionPlan::condition).toList();
    accepted = IntStream.range(0, conditions.size()).map(session::accepted).toArray();
  }

  @Override
  public void answered(StopsMessage answer) {
    super.answered(answer);
    if (answer instanceof StopsMessage.Progress progress) {
      latest.put(progress.condition(), progress.result());
    } else if (answer instanceof StopsMessage.Tracked tracked) {
      Advice advice = tracked.tracking().advice();
      int index = tracked.condition();
      if (advice != null
          && index >= 0
          && index < conditions.size()
          && !stopped.contains(index)
          && conditions.get(index).stopRule().stopOn() == StopRule.StopOn.QUALITY) {
        tellOnce(conditions.get(index).name() + ": " + advice.message());
      }
    } else if (answer instanceof StopsMessage.Stop stop) {
      stop(stop.condition(), stop.verdict());
      tellOnce(
          Text.format(
              "%s: %s after %,d sweeps.",
              conditions.get(stop.condition()).name(), stop.verdict(), stop.sweeps()));
    } else if (answer instanceof StopsMessage.Results results) {
      for (int index = 0;
          index < Math.min(conditions.size(), results.conditions().size());
          index++) {
        stop(index, results.conditions().get(index).result().verdict());
      }
    }
  }

  private void stop(int index, @Nullable Verdict verdict) {
    signal.stopCondition(session.address().session(), conditions.get(index), verdict);
    stopped.add(index);
  }

  /** Whether the sweep is wanted. If so, it counts towards its condition's {@code maxSweeps}. */
  boolean admit(Sweep sweep) {
    boolean wanted = open(sweep.condition());
    if (wanted && sweep.accepted()) {
      accepted[sweep.condition()]++;
    }
    return wanted;
  }

  private boolean open(int index) {
    return !stopped.contains(index) && !full(index);
  }

  private boolean full(int index) {
    return accepted[index] >= conditions.get(index).stopRule().maxSweeps();
  }

  boolean anyOpen() {
    return indices().anyMatch(this::open);
  }

  boolean allStopped() {
    return stopped.size() == conditions.size();
  }

  /** Without the server, a condition's sound still ends at its {@code maxSweeps}. */
  void stopFull() {
    indices().filter(this::full).forEach(index -> stop(index, null));
  }

  /** Each condition gets its signal, with or without a verdict, and then the session. */
  void stopAll() {
    indices().forEach(index -> stop(index, null));
    signal.stopSession(session.address().session());
  }

  List<Progress> progress() {
    return indices()
        .filter(this::open)
        .mapToObj(i -> new Progress(conditions.get(i).name(), session.taken(i), latest.get(i)))
        .toList();
  }

  private IntStream indices() {
    return IntStream.range(0, conditions.size());
  }
}
