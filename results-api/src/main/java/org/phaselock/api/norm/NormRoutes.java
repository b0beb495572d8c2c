package org.phaselock.api.norm;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Parameters;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Serves the published norms, the network's, and a session's place among them. */
@RestController
@Tag(name = "Norms")
@Allowed
class NormRoutes {
  private final Norms norms;
  private final Sessions sessions;
  private final AuditTrail trail;

  NormRoutes(Norms norms, Sessions sessions, AuditTrail trail) {
    this.norms = norms;
    this.sessions = sessions;
    this.trail = trail;
  }

  @GetMapping("/norms/published")
  @Operation(
      summary = "The published trends of neonates and adults, for the 250 ms /i/ of 117-166 Hz")
  Page<PublishedNorm> listPublishedNorms() {
    return new Page<>(PublishedNorm.ALL, null);
  }

  @GetMapping("/norms")
  @Operation(summary = "The norms of all sites' reviewed sessions, by protocol and age group")
  Page<NetworkNorm> listNetworkNorms(
      @RequestParam(required = false) @Nullable String protocol, @ParameterObject Paging paging) {
    List<NetworkNorm> all = norms.all(Parameters.given(protocol));
    int after = paging.after(Integer::valueOf).orElse(-1);
    return paging
        .of(IntStream.range(0, all.size()).filter(i -> i > after).boxed().toList(), i -> i)
        .map(all::get);
  }

  @GetMapping("/sessions/{id}/norms")
  @Operation(summary = "Where each condition's pitch tracking stands among other subjects'")
  Page<ConditionNorms> placeSession(@ParameterObject SessionRef ref) {
    Session session = sessions.get(ref);
    trail.recordRead(session.key());
    return new Page<>(norms.place(session), null);
  }
}
