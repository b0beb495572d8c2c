package org.phaselock.api.audit;

import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * One link of the chain. It never holds a subject's name or a clinician's text, so it can outlive
 * their erasure.
 *
 * @param number counts from 1 without gaps
 * @param actor the name of the user or token
 * @param action the name of an {@link Action}
 * @param digest of the stored data that the entry vouches for
 * @param hash of the previous entry's hash and all other fields of this one
 */
public record AuditEntry(
    long number,
    Instant at,
    String actor,
    @Nullable UUID account,
    String action,
    @Nullable String site,
    @Nullable String session,
    @Nullable String detail,
    @Nullable String digest,
    String hash) {
  /** This entry as the one that follows a head. */
  AuditEntry after(ChainHead head) {
    long next = head.number() + 1;
    String linked =
        new Digest()
            .add(head.hash(), next, at, actor, account, action, site, session, detail, digest)
            .hex();
    return new AuditEntry(next, at, actor, account, action, site, session, detail, digest, linked);
  }

  public boolean follows(ChainHead head) {
    return equals(after(head));
  }

  public ChainHead head() {
    return new ChainHead(number, hash);
  }

  public boolean is(Action kind) {
    return action.equals(kind.name());
  }
}
