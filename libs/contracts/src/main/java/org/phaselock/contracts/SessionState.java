package org.phaselock.contracts;

/** Where a session stands on the server. */
public enum SessionState {
  RECORDING,
  /** Its sweeps, verdicts and trends are all stored. */
  FINISHED,
  /** Its operator broke it off, or its agent vanished and may still deliver the rest. */
  INTERRUPTED
}
