package org.phaselock.api.audit;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.persistence.EntityManager;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Caller;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionSynchronization;
import org.springframework.transaction.support.TransactionSynchronizationManager;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Records what the current caller does. Inside a transaction an entry is committed with the change
 * or not at all. Record reads and exports outside one and before answering, so that they are on the
 * trail even if the download breaks off.
 *
 * <p>A detail must hold nothing about a subject: the trail cannot be erased.
 */
@Service
public class AuditTrail {
  private static final Duration FOLDED_FOR = Duration.ofMinutes(15);
  private static final int LONGEST_DETAIL = 1000;

  private record Repeat(@Nullable UUID account, Action action, Object of) {}

  private final Cache<Repeat, Boolean> recent =
      Caffeine.newBuilder().expireAfterWrite(FOLDED_FOR).maximumSize(100_000).build();
  private final AuditEntries entries;
  private final TransactionTemplate transactions;
  private final EntityManager entities;
  private final Clock clock;

  AuditTrail(
      AuditEntries entries, TransactionTemplate transactions, EntityManager entities, Clock clock) {
    this.entries = entries;
    this.transactions = transactions;
    this.entities = entities;
    this.clock = clock;
  }

  public void record(Action action, String detail) {
    add(draft(action, null, null, detail, null));
  }

  public void record(Action action, SessionKey session, @Nullable String detail) {
    add(draft(action, session.site(), session.id(), detail, null));
  }

  public void recordAtSite(Action action, String site) {
    add(draft(action, site, null, null, null));
  }

  /** Records a change to a session with the digest of what was stored, for verification. */
  public void vouch(Action action, SessionKey session, @Nullable String detail, String digest) {
    add(draft(action, session.site(), session.id(), detail, digest));
  }

  /**
   * Records that a session was read. One entry stands for a quarter of an hour of polling. Not for
   * use inside a transaction, whose rollback would lose that entry.
   */
  public void recordRead(SessionKey session) {
    fold(
        Action.SESSION_READ,
        session,
        draft(Action.SESSION_READ, session.site(), session.id(), null, null));
  }

  /**
   * Records an action unless this caller did it with an equal {@code kind} a short time ago. Like
   * {@link #recordRead}, not for use inside a transaction.
   */
  public void recordOnce(Action action, Object kind, @Nullable String detail) {
    fold(action, kind, draft(action, null, null, detail, null));
  }

  private void fold(Action action, Object kind, AuditEntry draft) {
    // A simultaneous twin waits here for the first one's commit. A failed write is not remembered.
    var unused =
        recent.get(
            new Repeat(draft.account(), action, kind),
            first -> {
              add(draft);
              return true;
            });
  }

  private void add(AuditEntry draft) {
    transactions.executeWithoutResult(status -> pending().drafts.add(draft));
  }

  private AuditEntry draft(
      Action action,
      @Nullable String site,
      @Nullable String session,
      @Nullable String detail,
      @Nullable String digest) {
    Optional<Caller> caller = Caller.find();
    String shortened =
        detail == null ? null : detail.substring(0, Math.min(detail.length(), LONGEST_DETAIL));
    return new AuditEntry(
        0,
        clock.instant(),
        caller.map(Caller::name).orElse("anonymous"),
        caller.map(Caller::account).orElse(null),
        action.name(),
        site,
        session,
        shortened,
        digest,
        "");
  }

  private Pending pending() {
    for (TransactionSynchronization other :
        TransactionSynchronizationManager.getSynchronizations()) {
      if (other instanceof Pending pending) {
        return pending;
      }
    }
    Pending pending = new Pending();
    TransactionSynchronizationManager.registerSynchronization(pending);
    return pending;
  }

  /**
   * A transaction's entries. They take the chain's lock last, so it is brief and cannot deadlock.
   */
  private final class Pending implements TransactionSynchronization {
    private final List<AuditEntry> drafts = new ArrayList<>();

    @Override
    public void beforeCommit(boolean readOnly) {
      entities.flush();
      entries.append(drafts);
    }
  }
}
