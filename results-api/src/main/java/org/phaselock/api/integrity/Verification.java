package org.phaselock.api.integrity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.audit.ChainHead;

/**
 * The outcome of checking the audit trail and the sessions that it vouches for.
 *
 * @param entries how many were checked, as with {@code sessions}
 * @param faults the first 100
 */
record Verification(
    boolean intact,
    long entries,
    long sessions,
    boolean sweepsReread,
    ChainHead head,
    long faultCount,
    List<Fault> faults) {
  /** Something that is not as it was written: an entry, or else a session. */
  record Fault(
      @Nullable Long entry, @Nullable String site, @Nullable String session, String message) {}
}
