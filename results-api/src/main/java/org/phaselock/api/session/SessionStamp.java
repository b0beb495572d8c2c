package org.phaselock.api.session;

import org.phaselock.api.audit.SessionKey;

/** As much of a session as a poll needs. */
public record SessionStamp(long number, String site, String id, long version) {
  public SessionKey key() {
    return new SessionKey(site, id);
  }

  public String etag() {
    return number + "." + version;
  }
}
