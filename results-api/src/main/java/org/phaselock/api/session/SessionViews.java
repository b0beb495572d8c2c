package org.phaselock.api.session;

import java.util.List;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.session.Summaries;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionState;
import org.springframework.stereotype.Service;

/** Puts a session's parts together. */
@Service
public class SessionViews {
  private final Plans plans;
  private final Amendments amendments;

  SessionViews(Plans plans, Amendments amendments) {
    this.plans = plans;
    this.amendments = amendments;
  }

  public SessionView of(Session session) {
    return of(session, plans.of(session));
  }

  /** Without the stimuli's samples, which would be most of every poll. */
  SessionView withoutStimuli(Session session) {
    SessionPlan plan = plans.of(session);
    return of(
        session,
        new SessionPlan(
            plan.protocol(),
            plan.conditions().stream().map(SessionViews::withoutStimulus).toList()));
  }

  private static ConditionPlan withoutStimulus(ConditionPlan plan) {
    Condition condition = plan.condition();
    Measurement full = condition.measurement();
    if (!(full.target() instanceof Target.Ffr ffr) || ffr.stimulus() == null) {
      return plan;
    }
    Measurement lean =
        new Measurement(
            new Target.Ffr(ffr.f0(), ffr.harmonics(), ffr.delayMs(), ffr.durationMs(), null),
            full.window(),
            full.controlWindow(),
            full.response(),
            full.singlePointMs(),
            full.mainsHz());
    return new ConditionPlan(
        new Condition(
            condition.name(),
            condition.placement(),
            condition.triggers(),
            condition.preparation(),
            lean,
            condition.stopRule()),
        plan.sampleRateHz(),
        plan.warnings());
  }

  private SessionView of(Session session, SessionPlan plan) {
    List<ConditionReport> reports = session.reports();
    History history = amendments.of(session);
    List<Review> reviews = history.reviews();
    return new SessionView(
        session.key().id(),
        session.key().site(),
        session.details(),
        session.protocol(),
        session.state(),
        session.state() == SessionState.INTERRUPTED && !session.isFinal(),
        session.ending(),
        session.refusal(),
        session.stopRequestedAt(),
        session.closedAt(),
        session.recordHash(),
        reports.stream().map(SessionView.ConditionView::of).toList(),
        Summaries.of(plan, reports.stream().map(ConditionReport::result).toList()),
        session.review() == null || reviews.isEmpty() ? null : reviews.get(reviews.size() - 1),
        history,
        plan);
  }
}
