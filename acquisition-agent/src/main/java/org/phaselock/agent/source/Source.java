package org.phaselock.agent.source;

import java.io.Closeable;
import java.nio.file.Path;
import java.util.List;
import org.phaselock.analysis.Warning;

/** Where EEG comes from: a file, an amplifier or the simulator. */
public sealed interface Source extends Closeable permits Recording, SweepMatrix {
  /** Marks the simulator's files, as the name of their recording. */
  String SIMULATED = "Simulated by Phaselock";

  /** For results and messages; of a file, its name without the folder. */
  String name();

  /** Such as {@code BDF} or {@code EDF+D}. */
  String format();

  /** What was odd about the source when it was opened, but could be read past. */
  List<Warning> warnings();

  /** All files that are read, where there are several, such as a header and its samples. */
  default List<Path> parts() {
    return List.of();
  }

  /** Whether its EEG is known to come from the simulator. */
  default boolean simulated() {
    return false;
  }
}
