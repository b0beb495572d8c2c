package org.phaselock.standalone.host;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.Connection;

/** The folder that holds all of one server's data. */
public record DataFolder(Path root) {
  public DataFolder {
    root = root.toAbsolutePath().normalize();
    BadInput.require(
        !Files.exists(root) || Files.isDirectory(root),
        "%s is a file. --data-dir names a folder.",
        root);
    BadInput.require(
        !root.toString().contains(","),
        "The broker cannot use %s, as its path has a comma. Name another folder with --data-dir.",
        root);
  }

  public Path identityFile() {
    return root.resolve("server.properties");
  }

  public Path adminToken() {
    return root.resolve("admin.token");
  }

  public Path localConnection() {
    return root.resolve(Connection.LOCAL_FILE);
  }

  /** An administrator's own settings. */
  public Path settings() {
    return root.resolve("settings.yaml");
  }

  /** Exists from a restore until the first start has dealt with the sessions that it cut off. */
  public Path restoredMark() {
    return root.resolve("restored");
  }

  public Path broker() {
    return root.resolve("broker");
  }

  public Path database() {
    return root.resolve("postgres");
  }

  public Path certificates() {
    return root.resolve("tls");
  }

  public Path logs() {
    return root.resolve("logs");
  }

  /** Makes one up in a folder without data. Only the holder of the lock may ask for the first. */
  public Identity identity() throws IOException {
    if (!Files.exists(identityFile())) {
      BadInput.require(
          !Files.exists(database()) && !Files.exists(broker()),
          "%s holds a server's data but not its server.properties. Restore a backup into an empty folder, or name another with --data-dir.",
          root);
      keep(Identity.generate());
    }
    return Identity.read(identityFile());
  }

  public void keep(Identity identity) throws IOException {
    identity.write(identityFile());
  }

  /** Creates the folder and takes it until the result is closed; null if another server has it. */
  public @Nullable Closeable tryLock() throws IOException {
    FileChannel file =
        FileChannel.open(
            PrivateFiles.folder(root).resolve("lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE);
    try {
      if (file.tryLock() != null) {
        return file;
      }
    } catch (OverlappingFileLockException ignored) {
      // This very process has it.
    }
    file.close();
    return null;
  }
}
