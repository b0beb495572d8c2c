package org.phaselock.api.integrity;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.Text;
import org.phaselock.api.audit.AuditEntries;
import org.phaselock.api.audit.AuditEntry;
import org.phaselock.api.audit.AuditFilter;
import org.phaselock.api.audit.ChainHead;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.database.Outages;
import org.phaselock.api.session.SessionStamp;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;
import org.springframework.transaction.PlatformTransactionManager;
import org.springframework.transaction.TransactionDefinition;
import org.springframework.transaction.support.TransactionTemplate;

/** Walks the whole chain, and then checks every session against it. */
@Service
class Verifier {
  private static final Logger LOG = LoggerFactory.getLogger(Verifier.class);
  private static final int LISTED_FAULTS = 100;

  private final AuditEntries entries;
  private final Sessions sessions;
  private final SessionCheck check;
  private final TransactionTemplate snapshots;

  Verifier(
      AuditEntries entries,
      Sessions sessions,
      SessionCheck check,
      PlatformTransactionManager transactions) {
    this.entries = entries;
    this.sessions = sessions;
    this.check = check;
    this.snapshots = snapshots(transactions);
  }

  /** Transactions that see the database as of one moment, however much is recorded meanwhile. */
  static TransactionTemplate snapshots(PlatformTransactionManager transactions) {
    TransactionTemplate snapshots = new TransactionTemplate(transactions);
    snapshots.setIsolationLevel(TransactionDefinition.ISOLATION_REPEATABLE_READ);
    snapshots.setReadOnly(true);
    return snapshots;
  }

  /**
   * Verifies everything.
   *
   * @param earlier a head that the chain must still hold
   */
  Verification verify(ChainHead earlier, boolean rereadSweeps) {
    Run run = new Run(earlier);
    snapshots.executeWithoutResult(status -> run.checkChain());
    String cursor = null;
    do {
      Page<SessionStamp> page = sessions.stamps(new Paging(cursor, Paging.LARGEST));
      page.items().forEach(stamp -> run.checkSession(stamp.key(), rereadSweeps));
      cursor = page.next();
    } while (cursor != null);
    return new Verification(
        run.faultCount == 0,
        run.entryCount,
        run.sessionCount,
        rereadSweeps,
        run.head,
        run.faultCount,
        run.faults);
  }

  private final class Run {
    private final ChainHead earlier;
    private final List<Verification.Fault> faults = new ArrayList<>();
    private ChainHead head = ChainHead.EMPTY;
    private boolean earlierFound;
    private long entryCount;
    private long sessionCount;
    private long faultCount;

    Run(ChainHead earlier) {
      this.earlier = earlier;
      this.earlierFound = earlier.equals(ChainHead.EMPTY);
    }

    void checkChain() {
      entries.forEach(AuditFilter.ALL, this::checkEntry);
      ChainHead stored = entries.head();
      if (!head.equals(stored)) {
        fault(
            stored.number(),
            "The chain ends at entry %d, and not in its stored head.",
            head.number());
      }
      if (!earlierFound) {
        fault(
            earlier.number(),
            "The chain does not hold the given head: it was rewritten or shortened.");
      }
      entries
          .vanishedSessions()
          .forEach(key -> fault(key, "The session is gone, but was never erased."));
    }

    private void checkEntry(AuditEntry entry) {
      if (entry.number() != head.number() + 1) {
        fault(
            entry.number(),
            "The entries between %d and %d are missing.",
            head.number(),
            entry.number());
      } else if (!entry.follows(head)) {
        fault(
            entry.number(),
            "Entry %d, or the hash of the one before it, has changed.",
            entry.number());
      }
      head = entry.head();
      earlierFound |= head.equals(earlier);
      entryCount++;
    }

    void checkSession(SessionKey key, boolean rereadSweeps) {
      try {
        snapshots.executeWithoutResult(
            status ->
                sessions
                    .find(key)
                    .ifPresent(
                        session ->
                            check
                                .faultsOf(session, rereadSweeps)
                                .forEach(message -> fault(key, message))));
      } catch (RuntimeException e) {
        if (Outages.explain(e)) {
          throw e;
        }
        LOG.warn("The session {} cannot be read", key, e);
        fault(key, "Its stored data cannot be read.");
      }
      sessionCount++;
    }

    private void fault(long entry, String format, Object... arguments) {
      add(new Verification.Fault(entry, null, null, Text.format(format, arguments)));
    }

    private void fault(SessionKey key, String message) {
      add(new Verification.Fault(null, key.site(), key.id(), message));
    }

    private void add(Verification.Fault fault) {
      if (faultCount++ < LISTED_FAULTS) {
        faults.add(fault);
      }
    }
  }
}
