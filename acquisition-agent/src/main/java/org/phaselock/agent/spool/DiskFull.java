package org.phaselock.agent.spool;

import java.io.IOException;
import java.nio.file.Path;
import org.phaselock.analysis.Text;

/** The spool takes no more, so no further sweep would be safe. */
public final class DiskFull extends IOException {
  private static final long serialVersionUID = 1;

  DiskFull(Path file, IOException cause) {
    super(
        Text.format(
            "The test cannot go on: the disk of %s is full or failing (%s). Free some space, or name a folder on another disk with --spool, and record again.",
            file.getParent(), cause.getMessage()),
        cause);
  }
}
