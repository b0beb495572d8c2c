package org.phaselock.api.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.time.Clock;
import java.util.List;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.HttpStatus;
import org.springframework.transaction.annotation.Transactional;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;

/** Stops a running session. The request travels with the sweeps, so it has one place among them. */
@RestController
@Tag(name = "Sessions")
@Allowed({Role.ADMIN, Role.CLINICIAN})
class StopRoutes {
  private final Sessions sessions;
  private final Broker broker;
  private final AuditTrail trail;
  private final Clock clock;

  StopRoutes(Sessions sessions, Broker broker, AuditTrail trail, Clock clock) {
    this.sessions = sessions;
    this.broker = broker;
    this.trail = trail;
    this.clock = clock;
  }

  @PostMapping("/sessions/{id}/stop")
  @ResponseStatus(HttpStatus.ACCEPTED)
  @Operation(summary = "Stop a running session; it is FINISHED a moment later")
  @Transactional
  void stopSession(@ParameterObject SessionRef ref) {
    Session session = sessions.lock(ref);
    session.requestStop(clock.instant());
    trail.record(Action.STOP_REQUESTED, session.key(), null);
    broker.send(
        List.of(
            new Broker.Message(
                Topic.SWEEPS,
                session.key(),
                session.partition(),
                SweepsMessage.CODEC.encode(new SweepsMessage.StopRequest()))));
  }
}
