package org.phaselock.standalone.access;

import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.standalone.harness.RawAgent;

/** Puts a session through the broker and the services. */
final class RecordedSession {
  private RecordedSession() {}

  /** Gives the id of a FINISHED session whose one condition is not PRESENT. */
  static String at(Connection site, String subject) {
    String session = RawAgent.newSession();
    try (RawAgent agent = new RawAgent(site)) {
      agent.send(
          session,
          Sessions.start(
              subject, new StopRule(0.01, 100, StopRule.StopOn.COUNT, null, 0.8), "silent"));
      agent.sendSweeps(session, 0, 1, 104, 0);
      agent.await(session, StopsMessage.Results.class);
    }
    return session;
  }
}
