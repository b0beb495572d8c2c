package org.phaselock.api.integrity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.database.Outages;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.SessionView;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.sweep.StoredSweeps;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionReporter;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** Runs the live platform's analysis on the stored sweeps. */
@Service
class Replayer {
  private final Sessions sessions;
  private final Plans plans;
  private final StoredSweeps sweeps;
  private final SessionCheck check;
  private final TransactionTemplate snapshots;

  Replayer(
      Sessions sessions,
      Plans plans,
      StoredSweeps sweeps,
      SessionCheck check,
      PlatformTransactionManager transactions) {
    this.sessions = sessions;
    this.plans = plans;
    this.sweeps = sweeps;
    this.check = check;
    this.snapshots = Verifier.snapshots(transactions);
  }

  Replay replay(SessionRef ref) {
    List<String> faults = new ArrayList<>();
    List<Replay.ConditionReplay> conditions = new ArrayList<>();
    try {
      snapshots.executeWithoutResult(
          status -> {
            Session session = sessions.get(ref);
            if (session.state() == SessionState.RECORDING) {
              throw Problem.conflict(
                  "The session is still recording. Replay it once it has ended.");
            }
            faults.addAll(check.faultsOf(session, true));
            SweepsMessage.Start start = plans.startOf(session);
            List<ConditionReport> stored = session.reports();
            for (int i = 0; i < stored.size(); i++) {
              // The conditions of a refused session may have no verdict to reproduce.
              if (session.refusal() == null || stored.get(i).result().verdict() != null) {
                conditions.add(compare(stored.get(i), analyse(session, start, i)));
              }
            }
          });
    } catch (RuntimeException e) {
      if (e instanceof Problem || Outages.explain(e)) {
        throw e;
      }
      faults.add("Its stored data cannot be analysed. " + e.getMessage());
    }
    return new Replay(
        faults.isEmpty()
            && conditions.stream().allMatch(condition -> condition.differences().isEmpty()),
        faults,
        conditions);
  }

  /** Conditions are independent, so only one is in memory at a time. */
  private ConditionReport analyse(Session session, SweepsMessage.Start start, int condition) {
    SessionPlan alone =
        new SessionPlan(start.plan().protocol(), List.of(start.plan().conditions().get(condition)));
    SessionReporter reporter = new SessionReporter(alone, start.details().ageGroup(), false);
    sweeps.read(
        session,
        condition,
        sweep ->
            reporter.accept(
                new Sweep(
                    0,
                    sweep.number(),
                    sweep.polarity(),
                    sweep.onsetSeconds(),
                    sweep.microvolts(),
                    sweep.rejection())));
    reporter.session().end(requireNonNull(session.ending()));
    return reporter.reports().get(0);
  }

  private static Replay.ConditionReplay compare(ConditionReport stored, ConditionReport replayed) {
    ConditionResult result = replayed.result();
    return new Replay.ConditionReplay(
        result.condition(),
        result.verdict(),
        stored.result().verdict(),
        result.accepted() + result.rejected(),
        Differences.between(
            SessionView.ConditionView.of(stored), SessionView.ConditionView.of(replayed)));
  }
}
