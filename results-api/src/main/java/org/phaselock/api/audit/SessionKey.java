package org.phaselock.api.audit;

/** Names a session. Agents choose the ids, so an id is unique only within its site. */
public record SessionKey(String site, String id) {}
