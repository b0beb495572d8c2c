package org.phaselock.api.ingest;

import java.util.List;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.session.SessionFilter;
import org.phaselock.api.session.SessionScan;
import org.phaselock.api.site.TopicsRestored;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/**
 * Ends the sessions that were RECORDING when a backup was taken. Detection has never heard of them,
 * so it is prompted, and answers that it holds nothing. Their agents can still send them again.
 */
@Component
class Orphans {
  private final SessionScan sessions;
  private final Broker broker;

  Orphans(SessionScan sessions, Broker broker) {
    this.sessions = sessions;
    this.broker = broker;
  }

  @EventListener
  void prompt(TopicsRestored restored) {
    byte[] silence = SweepsMessage.CODEC.encode(new SweepsMessage.Silence());
    SessionFilter recording =
        new SessionFilter(
            restored.site(),
            null,
            null,
            List.of(SessionState.RECORDING),
            null,
            null,
            null,
            null,
            null);
    broker.send(
        sessions
            .of(recording)
            .map(
                session ->
                    new Broker.Message(Topic.SWEEPS, session.key(), session.partition(), silence))
            .toList());
  }
}
