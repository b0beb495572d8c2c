package org.phaselock.agent.record;

import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/** A session that is safe on the server. */
public record Outcome(String session, SweepsMessage.Start start, StopsMessage.Results results) {}
