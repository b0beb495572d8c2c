package org.phaselock.analysis.verdict;

import org.phaselock.analysis.result.Verdict;

/** What the sweeps have shown. */
public enum Finding {
  RESPONSE(Verdict.PRESENT),
  NO_RESPONSE(Verdict.ABSENT),
  /** The silent window holds a response too. */
  CONTROL_RESPONSE(Verdict.INCONCLUSIVE),
  /** The average holds hum that cannot be told from a response. */
  HUM(Verdict.INCONCLUSIVE);

  private final Verdict verdict;

  Finding(Verdict verdict) {
    this.verdict = verdict;
  }

  public Verdict verdict() {
    return verdict;
  }
}
