package org.phaselock.api.ingest;

import java.time.Clock;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.integrity.RecordHashes;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionClosed;
import org.phaselock.contracts.SessionState;
import org.springframework.context.ApplicationEventPublisher;
import org.springframework.stereotype.Service;

/** Closes a session once all of it is stored, and puts its record hash on the audit trail. */
@Service
class Sealer {
  private final RecordHashes hashes;
  private final AuditTrail trail;
  private final ApplicationEventPublisher events;
  private final Clock clock;

  Sealer(RecordHashes hashes, AuditTrail trail, ApplicationEventPublisher events, Clock clock) {
    this.hashes = hashes;
    this.trail = trail;
    this.events = events;
    this.clock = clock;
  }

  /** Says whether it did. */
  boolean sealIfReady(Session session) {
    if (!session.isReadyToSeal()) {
      return false;
    }
    String hash = session.seal(clock.instant(), closed -> hashes.of(closed, false));
    trail.vouch(
        session.state() == SessionState.FINISHED
            ? Action.SESSION_FINISHED
            : Action.SESSION_INTERRUPTED,
        session.key(),
        null,
        hash);
    events.publishEvent(new SessionClosed(session));
    return true;
  }
}
