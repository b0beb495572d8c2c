package org.phaselock.api.audit;

/** What an entry of the audit trail records. The names are stored, so none may change. */
public enum Action {
  SIGNED_IN,
  SIGNED_OUT,
  SIGN_IN_FAILED,
  REFUSED,
  SESSION_STARTED,
  /** Its digest is the session's record hash. */
  SESSION_FINISHED,
  /** Its digest is the session's record hash. */
  SESSION_INTERRUPTED,
  SESSION_RESUMED,
  SESSION_READ,
  SESSIONS_LISTED,
  STOP_REQUESTED,
  NOTE_ADDED,
  SESSION_REVIEWED,
  SESSION_CORRECTED,
  SESSION_REPLAYED,
  SESSION_ERASED,
  EXPORTED,
  AUDIT_VERIFIED,
  SITE_CREATED,
  CREDENTIAL_ROTATED,
  CREDENTIAL_REVOKED,
  USER_CREATED,
  USER_CHANGED,
  PASSWORD_CHANGED,
  TOKEN_CREATED,
  TOKEN_REVOKED
}
