package org.phaselock.agent.source;

import java.io.Closeable;
import java.util.List;
import org.phaselock.analysis.Warning;

/** Where EEG comes from: a file, an amplifier or the simulator. */
public sealed interface Source extends Closeable permits Recording, SweepMatrix {
  /** For results and messages; of a file, its name without the folder. */
  String name();

  /** Such as {@code BDF} or {@code EDF+D}. */
  String format();

  /** What was odd about the source when it was opened, but could be read past. */
  List<Warning> warnings();
}
