package org.phaselock.api.integrity;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.Locale;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Allowed;
import org.phaselock.api.access.Role;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.ChainHead;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.session.SessionRef;
import org.phaselock.api.session.Sessions;
import org.springdoc.core.annotations.ParameterObject;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;

/** Verifies the audit trail and replays sessions. */
@RestController
@Tag(name = "Audit")
class IntegrityRoutes {
  /** These read whole sessions, and must leave connections and a core to live recordings. */
  private final Semaphore turns = new Semaphore(2, true);

  private final Verifier verifier;
  private final Replayer replayer;
  private final Sessions sessions;
  private final AuditTrail trail;

  IntegrityRoutes(Verifier verifier, Replayer replayer, Sessions sessions, AuditTrail trail) {
    this.verifier = verifier;
    this.replayer = replayer;
    this.sessions = sessions;
    this.trail = trail;
  }

  @GetMapping("/audit/verification")
  @Allowed({Role.ADMIN, Role.AUDITOR})
  @Operation(summary = "Check the chain, and every session against it")
  Verification verifyAudit(
      @Parameter(description = "Of a head from GET /audit/head that the chain must still hold")
          @RequestParam(required = false)
          @Nullable Long number,
      @Parameter(description = "Of that head") @RequestParam(required = false)
          @Nullable String hash,
      @Parameter(description = "Whether to read and hash every stored sweep again")
          @RequestParam(defaultValue = "true")
          boolean sweeps) {
    BadInput.require((number == null) == (hash == null), "A head is both `number` and `hash`.");
    ChainHead earlier =
        number == null || hash == null
            ? ChainHead.EMPTY
            : new ChainHead(number, hash.strip().toLowerCase(Locale.ROOT));
    Verification verification = inTurn(() -> verifier.verify(earlier, sweeps));
    trail.record(
        Action.AUDIT_VERIFIED,
        verification.intact() ? "intact" : "faults: " + verification.faultCount());
    return verification;
  }

  @PostMapping("/sessions/{id}/replay")
  @Allowed({Role.ADMIN, Role.AUDITOR, Role.CLINICIAN})
  @Operation(summary = "Analyse the stored sweeps again, and compare with the stored results")
  Replay replaySession(@ParameterObject SessionRef ref) {
    SessionKey key = sessions.stamp(ref).key();
    Replay replay = inTurn(() -> replayer.replay(SessionRef.to(key)));
    trail.record(Action.SESSION_REPLAYED, key, replay.matches() ? "matches" : "differs");
    return replay;
  }

  private <T> T inTurn(Supplier<T> work) {
    turns.acquireUninterruptibly();
    try {
      return work.get();
    } finally {
      turns.release();
    }
  }
}
