package org.phaselock.detection;

import java.util.List;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.ConditionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/** Hears what a session has to say. Each call does nothing unless it is overridden. */
interface Audience {
  /** For messages that were answered when they first came. */
  Audience NOBODY = new Audience() {};

  default void opened(SweepsMessage.Start start) {}

  default void analysed(Sweep sweep) {}

  default void progressed(int condition, ConditionAnalysis analysis, List<TracePoint> trace) {}

  default void reachedCheckpoint(
      int condition, ConditionAnalysis analysis, SweepsMessage.Start start) {}

  default void decided(StopsMessage.Stop stop) {}

  default void tell(StopsMessage answer) {}
}
