package org.phaselock.agent.source;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;

/** One pass through a recording, in bounded memory. */
public interface Blocks extends Closeable {
  /**
   * The next block, or null at the end. A live source waits for data, but returns an empty block at
   * least twice a second, so that its reader can stop.
   */
  @Nullable SignalBlock next() throws IOException;

  /** What the operator should know just now, such as a low battery or a lost connection. */
  default List<Warning> alerts() {
    return List.of();
  }
}
