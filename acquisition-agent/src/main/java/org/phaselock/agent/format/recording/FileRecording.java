package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.util.List;
import org.phaselock.agent.source.Recording;

/** A recording in a file, which also knows its length and all that is marked in it. */
public interface FileRecording extends Recording {
  /** The stored samples of one of the {@link #channels}; of an epoched file, over all trials. */
  long sampleCount(int channel) throws IOException;

  /**
   * Every mark that the file lists, whether or not it can start a sweep.
   *
   * @param channel in whose samples the marks are counted; ignored if there are no channels
   */
  List<Event> events(int channel) throws IOException;
}
