package org.phaselock.api.audit;

import java.util.List;
import org.phaselock.analysis.Text;
import org.phaselock.api.access.Caller;
import org.phaselock.api.web.RequestRefused;
import org.springframework.context.event.EventListener;
import org.springframework.stereotype.Component;

/** Puts refused requests on the trail. */
@Component
class RefusalLog {
  private final AuditTrail trail;

  RefusalLog(AuditTrail trail) {
    this.trail = trail;
  }

  @EventListener
  void record(RequestRefused refused) {
    // Strangers are folded by address alone, or they could fill the disk by varying the path.
    Object kind =
        Caller.find().isPresent() ? refused : List.of(refused.address(), refused.status());
    trail.recordOnce(
        Action.REFUSED,
        kind,
        Text.format(
            "%d from %s for %s %s",
            refused.status().value(), refused.address(), refused.method(), refused.path()));
  }
}
