package org.phaselock.streaming;

/** A session. Agents choose the ids, so an id alone does not tell one. */
public record SessionKey(String site, String id) {
  public static SessionKey parse(String text) {
    int slash = text.indexOf('/');
    return new SessionKey(text.substring(0, slash), text.substring(slash + 1));
  }

  @Override
  public String toString() {
    return site + "/" + id;
  }
}
