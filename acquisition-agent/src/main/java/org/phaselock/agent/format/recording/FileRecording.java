package org.phaselock.agent.format.recording;

import java.io.IOException;
import org.phaselock.agent.source.Recording;

/** A recording in a file, which also knows its length and all that is marked in it. */
public interface FileRecording extends Recording {
  /** The stored samples of one of the {@link #channels}; of an epoched file, over all trials. */
  long sampleCount(int channel) throws IOException;

  /**
   * The marks that the file lists, whether or not they can start a sweep.
   *
   * @param channel in whose samples the marks are counted; ignored if there are no channels
   */
  Events events(int channel) throws IOException;

  /** Whether the file names its channels. Otherwise they are numbered. */
  default boolean labelled() {
    return true;
  }
}
