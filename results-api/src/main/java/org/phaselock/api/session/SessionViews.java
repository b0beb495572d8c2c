package org.phaselock.api.session;

import java.util.List;
import org.phaselock.analysis.protocol.SessionPlan;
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
    SessionPlan plan = plans.of(session);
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
