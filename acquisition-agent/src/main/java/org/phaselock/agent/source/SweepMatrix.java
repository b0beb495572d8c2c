package org.phaselock.agent.source;

import java.io.Closeable;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.MatrixLayout;

/** A file of ready-cut sweeps of one channel. */
public non-sealed interface SweepMatrix extends Source {
  /**
   * Reads the sweeps from the first, each as long as the layout's epoch and in microvolts.
   *
   * @throws org.phaselock.analysis.BadInput if the shape or the amplitudes contradict the layout
   */
  Rows read(MatrixLayout layout) throws IOException;

  /** One pass through the sweeps. */
  interface Rows extends Closeable {
    /** The next sweep, or null at the end. */
    double @Nullable [] next() throws IOException;
  }
}
