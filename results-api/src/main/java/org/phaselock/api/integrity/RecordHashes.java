package org.phaselock.api.integrity;

import org.phaselock.api.audit.Digest;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.sweep.StoredSweeps;
import org.springframework.stereotype.Service;

/** The hash over a closed session's plan, details, results and sweeps. */
@Service
public class RecordHashes {
  private final Plans plans;
  private final StoredSweeps sweeps;

  RecordHashes(Plans plans, StoredSweeps sweeps) {
    this.plans = plans;
    this.sweeps = sweeps;
  }

  /**
   * Computes it from what is stored now.
   *
   * @param rereadSweeps false to take the digests that the sweeps had when they arrived
   */
  public String of(Session session, boolean rereadSweeps) {
    Digest digest = new Digest();
    session.addTo(digest);
    digest.addBytes(plans.messageOf(session));
    sweeps.addTo(digest, session, rereadSweeps);
    return digest.hex();
  }
}
