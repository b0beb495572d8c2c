package org.phaselock.api.cohort;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.comparison.Participant;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.export.Downloads;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionScan;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.report.table.SessionLabel;
import org.springframework.stereotype.Service;

/**
 * Finds the members of a cohort: one session of each subject, since the tests take subjects as
 * independent.
 */
@Service
class Cohorts {
  private static final int MOST_SESSIONS = 10_000;

  /**
   * A subject's latest session.
   *
   * @param settings equal for sessions that prepared and measured their sweeps alike
   */
  record Member(SessionLabel label, Participant participant, int settings) {}

  private final SessionScan scan;
  private final Plans plans;

  Cohorts(SessionScan scan, Plans plans) {
    this.scan = scan;
    this.plans = plans;
  }

  List<Member> members(CohortFilter filter) {
    List<Session> found = scan.of(filter.sessions()).limit(MOST_SESSIONS + 1).toList();
    BadInput.require(
        found.size() <= MOST_SESSIONS,
        "A cohort is drawn from at most %,d sessions. Narrow `site`, `from` or `to`.",
        MOST_SESSIONS);
    Map<List<String>, Member> bySubject = new LinkedHashMap<>();
    found.stream()
        .filter(filter::admits)
        .forEach(
            session ->
                bySubject.computeIfAbsent(
                    List.of(session.key().site(), session.details().subject()),
                    subject -> member(session)));
    return List.copyOf(bySubject.values());
  }

  private Member member(Session session) {
    SessionPlan plan = plans.of(session);
    List<ConditionResult> results =
        session.reports().stream().map(ConditionReport::result).toList();
    int settings =
        plan.conditions().stream()
            .map(ConditionPlan::condition)
            .map(
                c ->
                    Arrays.asList(
                        c.name(),
                        c.placement(),
                        c.measurement(),
                        c.preparation().band(),
                        c.stopRule().alpha(),
                        c.stopRule().maxSweeps()))
            .toList()
            .hashCode();
    return new Member(
        Downloads.labelOf(session),
        Participant.of(plan, results, session.ending() == Ending.STOPPED),
        settings);
  }
}
