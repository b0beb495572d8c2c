package org.phaselock.agent.record;

import org.phaselock.agent.report.Caveats;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/** A session that is safe on the server. */
public record Outcome(String session, SweepsMessage.Start start, StopsMessage.Results results) {
  Outcome with(Caveats caveats) {
    return new Outcome(
        session,
        start,
        new StopsMessage.Results(results.state(), caveats.addTo(results.conditions())));
  }
}
