package org.phaselock.api.erasure;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.Topic;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;

/** Erases subjects. The pseudonym travels in the body, so that no log of paths keeps it. */
@RestController
@Tag(name = "Audit")
@Allowed(Role.ADMIN)
class ErasureRoutes {
  record ErasureRequest(String site, String subject) {}

  /** The ids of the erased sessions. */
  record Erasure(List<String> sessions) {}

  private final Erasures erasures;

  ErasureRoutes(Erasures erasures) {
    this.erasures = erasures;
  }

  @PostMapping("/erasures")
  @Operation(summary = "Erase every session of a subject at a site, for good")
  Erasure eraseSubject(@RequestBody ErasureRequest request) {
    Topic.requireSiteName(request.site());
    SessionDetails.requireLine("`subject`", request.subject(), Limits.NAME_LENGTH);
    return new Erasure(erasures.erase(request.site(), request.subject()));
  }
}
