package org.phaselock.api.access;

/** What an account may do. */
public enum Role {
  /** Everything, at every site. */
  ADMIN,
  /** Reads every site and the audit trail. */
  AUDITOR,
  /** Reads, stops, annotates and reviews the sessions of their sites. */
  CLINICIAN,
  /** Reads the sessions of their sites. */
  VIEWER;

  public boolean seesEverySite() {
    return this == ADMIN || this == AUDITOR;
  }
}
