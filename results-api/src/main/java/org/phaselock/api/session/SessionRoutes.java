package org.phaselock.api.session;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Versioned;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.context.request.WebRequest;

/** Lists and shows sessions. */
@RestController
@Tag(name = "Sessions")
@Allowed
class SessionRoutes {
  private final Sessions sessions;
  private final SessionViews views;
  private final Plans plans;
  private final AuditTrail trail;

  SessionRoutes(Sessions sessions, SessionViews views, Plans plans, AuditTrail trail) {
    this.sessions = sessions;
    this.views = views;
    this.plans = plans;
    this.trail = trail;
  }

  @GetMapping("/sessions")
  @Operation(summary = "List sessions, newest first")
  Page<SessionItem> listSessions(
      @ParameterObject SessionFilter filter, @ParameterObject Paging paging) {
    Page<SessionItem> page = sessions.page(filter, paging).map(SessionItem::of);
    trail.recordOnce(Action.SESSIONS_LISTED, "", null);
    return page;
  }

  @GetMapping("/sessions/{id}")
  @Operation(summary = "A session with its results; 304 if If-None-Match holds its ETag")
  ResponseEntity<SessionView> getSession(@ParameterObject SessionRef ref, WebRequest request) {
    SessionStamp stamp = sessions.stamp(ref);
    trail.recordRead(stamp.key());
    return Versioned.answer(request, stamp.etag(), () -> views.withoutStimuli(sessions.get(ref)));
  }

  @GetMapping("/sessions/{id}/plan")
  @Operation(summary = "The session's whole protocol, with the samples of its stimuli")
  SessionPlan getPlan(@ParameterObject SessionRef ref) {
    Session session = sessions.get(ref);
    trail.recordRead(session.key());
    return plans.of(session);
  }
}
