package org.phaselock.api.integrity;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditEntries;
import org.phaselock.api.audit.AuditEntry;
import org.phaselock.api.session.Amendments;
import org.phaselock.api.session.Correction;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Review;
import org.phaselock.api.session.Session;
import org.phaselock.contracts.SessionDetails;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.SweepsMessage;
import org.springframework.stereotype.Service;

/** Compares a stored session with what the audit trail says of it. */
@Service
class SessionCheck {
  private final AuditEntries entries;
  private final RecordHashes hashes;
  private final Plans plans;
  private final Amendments amendments;

  SessionCheck(AuditEntries entries, RecordHashes hashes, Plans plans, Amendments amendments) {
    this.entries = entries;
    this.hashes = hashes;
    this.plans = plans;
    this.amendments = amendments;
  }

  /** What is wrong; empty if nothing is. */
  List<String> faultsOf(Session session, boolean rereadSweeps) {
    List<String> faults = new ArrayList<>();
    List<AuditEntry> trail = entries.changesOf(session.key());
    if (trail.stream().noneMatch(entry -> entry.is(Action.SESSION_STARTED))) {
      faults.add("The audit trail has no start of this session.");
    }
    String sealed = null;
    Review.Decision review = null;
    List<String> amended = new ArrayList<>();
    for (AuditEntry entry : trail) {
      if (Amendments.isVouchedForBy(entry)) {
        amended.add(entry.digest());
        review =
            entry.is(Action.SESSION_REVIEWED)
                ? Review.Decision.valueOf(requireNonNull(entry.detail()))
                : review;
      } else {
        sealed = entry.digest();
        review = null;
      }
    }
    if (!Objects.equals(sealed, session.recordHash())
        || (sealed == null) != (session.state() == SessionState.RECORDING)) {
      faults.add("Its state or record hash is not the one on the audit trail.");
    } else if (sealed != null && !sealed.equals(hashes.of(session, rereadSweeps))) {
      faults.add("Its plan, results or sweeps have changed since it was sealed.");
    }
    if (!amended.equals(amendments.digestsOf(session)) || review != session.review()) {
      faults.add("Its notes, reviews or corrections are not those on the audit trail.");
    } else if (!detailsHold(session)) {
      faults.add("Its details have changed without a correction.");
    }
    return faults;
  }

  private boolean detailsHold(Session session) {
    SweepsMessage.Start start = plans.startOf(session);
    SessionDetails details = start.details();
    for (Correction correction : amendments.of(session).corrections()) {
      details = correction.after().in(details);
    }
    return details.equals(session.details()) && start.plan().protocol().equals(session.protocol());
  }
}
