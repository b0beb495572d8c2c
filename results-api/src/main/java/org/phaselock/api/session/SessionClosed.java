package org.phaselock.api.session;

/** Published in the transaction that makes a session FINISHED or INTERRUPTED. */
public record SessionClosed(Session session) {}
