package org.phaselock.analysis.session;

/** Why no more sweeps come. */
public enum Ending {
  /** The protocol's {@code maxSweeps} were accepted. */
  MAX_SWEEPS,
  /** So many were rejected that going on is pointless. */
  TOO_MANY_REJECTED,
  SOURCE_ENDED,
  /** By a clinician, from the server. */
  STOPPED,
  /** By the operator, or by the loss of the agent. */
  INTERRUPTED
}
