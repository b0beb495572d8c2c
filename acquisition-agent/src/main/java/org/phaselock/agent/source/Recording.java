package org.phaselock.agent.source;

import java.io.IOException;
import java.util.List;
import org.phaselock.analysis.sweep.Channel;

/**
 * Continuous EEG with triggers. Epoched files are recordings too, with a break before each trial.
 */
public non-sealed interface Recording extends Source {
  /** A mask that keeps every bit of a trigger code. */
  int ALL_BITS = -1;

  /** The signals, without those that only carry triggers or annotations. */
  List<Channel> channels();

  /** Whether the data arrives in its own time and only once. Otherwise it can be read again. */
  boolean live();

  /**
   * Reads from the start.
   *
   * @param channels positions in {@link #channels}: at least one, all of one sample rate, in whose
   *     samples the triggers are counted
   * @param triggerMask the bits of a trigger channel that are watched for changes
   */
  Blocks read(List<Integer> channels, int triggerMask) throws IOException;
}
