package org.phaselock.standalone;

import java.nio.file.Path;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.host.DataFolder;
import picocli.CommandLine.Option;

/** A mixin that names a server's folder. */
final class DataFlag {
  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      description = "The server's folder. Default: ~/.phaselock/server.")
  private Path folder = Connection.DEFAULT_DATA_DIR;

  DataFolder folder() {
    return new DataFolder(folder);
  }
}
