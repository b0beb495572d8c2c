package org.phaselock.standalone.backup;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.broker.BrokerNode;
import org.phaselock.standalone.database.EmbeddedDatabase;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.PrivateFiles;

/**
 * Writes a server's database, secrets, and the broker's rights and credentials to one file. The
 * broker's messages are left out: an agent keeps a session until the database has it.
 */
public final class Backup {
  private Backup() {}

  public static void write(DataFolder folder, Path file) throws IOException {
    BadInput.require(
        Files.exists(folder.identityFile()) && Files.isDirectory(folder.database()),
        "%s holds no server's data, or this user may not read it. Name the server's folder with --data-dir.",
        folder.root());
    BadInput.require(
        !Files.exists(file), "%s exists. Choose another name, so that no backup is lost.", file);
    Path into = requireNonNull(file.toAbsolutePath().normalize().getParent());
    BadInput.require(Files.isDirectory(into), "The folder %s does not exist.", into);
    BadInput.require(
        !into.startsWith(folder.root()),
        "A backup inside %s would be lost with it. Write it elsewhere.",
        folder.root());
    Identity identity = folder.identity();
    // The lock is had only where no server runs, and then the database must be started.
    try (Closeable lock = folder.tryLock();
        EmbeddedDatabase started = lock == null ? null : EmbeddedDatabase.start(folder, identity)) {
      Postmaster postmaster =
          started != null
              ? started.postmaster()
              : Postmaster.of(folder.database())
                  .orElseThrow(
                      () -> new IOException("The server is starting or stopping. Try again."));
      PrivateFiles.write(file, out -> copy(folder, postmaster, identity, out));
    }
  }

  private static void copy(
      DataFolder folder, Postmaster postmaster, Identity identity, OutputStream out)
      throws IOException {
    try (Archive archive = new Archive(folder.root(), out);
        java.sql.Connection database = postmaster.connect(identity)) {
      DatabaseCopy.add(folder.database(), database, archive);
      // After the database, so that the broker knows each of its sites. Indexes are made anew.
      archive.add(BrokerNode.metadata(folder.broker()), path -> !path.toString().endsWith("index"));
      for (Path part :
          List.of(
              BrokerNode.messages(folder.broker()).resolve("meta.properties"),
              folder.certificates(),
              folder.settings(),
              folder.adminToken(),
              folder.localConnection(),
              // Last, as a folder without it is refused: half a restore is never served.
              folder.identityFile())) {
        archive.add(part, path -> true);
      }
    } catch (SQLException e) {
      throw new IOException("The database could not be copied: " + e.getMessage(), e);
    }
  }
}
