package org.phaselock.streaming;

import org.apache.kafka.common.TopicPartition;

/**
 * Where a message lies in its topic.
 *
 * @param atMillis when the broker stored it
 */
public record Arrival(SessionKey session, TopicPartition partition, long offset, long atMillis) {}
