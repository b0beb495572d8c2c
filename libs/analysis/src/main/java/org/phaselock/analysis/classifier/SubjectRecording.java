package org.phaselock.analysis.classifier;

import java.util.function.Consumer;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.sweep.Sweep;

/** One condition recorded from a subject who is known to respond to it. */
public interface SubjectRecording {
  /** Recordings of one subject never fall on both sides of a split. */
  String subject();

  ConditionPlan plan();

  /** How many of the sweeps are accepted. Any that come after so many are ignored. */
  int accepted();

  /** Passes on the condition's sweeps in order. It may be called on any thread. */
  void read(Consumer<Sweep> sweeps);
}
