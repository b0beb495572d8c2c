package org.phaselock.agent.sweep;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;

/** The sweeps of a source, prepared as a protocol says. Closing it leaves the source open. */
public interface SweepStream extends Closeable {
  /**
   * Fits a protocol to a source.
   *
   * @throws BadInput if they do not fit: in a finished file, also if the triggers never occur
   */
  static SweepStream open(Source source, Protocol protocol) throws IOException {
    return source instanceof Recording recording
        ? new RecordingSweeps(recording, protocol)
        : new MatrixSweeps((SweepMatrix) source, protocol);
  }

  SessionPlan plan();

  /**
   * The next sweeps in order of onset, or null at the end. A live source returns often, if need be
   * with none.
   */
  @Nullable List<Sweep> next() throws IOException;

  /** What the operator should know just now. */
  List<Warning> alerts();
}
