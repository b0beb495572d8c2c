package org.phaselock.streaming;

import org.phaselock.contracts.Topic;

/** Where a message goes. The partition has the number of the one that caused it. */
public record Outgoing(Topic topic, SessionKey session, int partition) {}
