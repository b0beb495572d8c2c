package org.phaselock.standalone.harness;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import org.phaselock.standalone.database.EmbeddedDatabase;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Ports;

/** {@code phaselock serve} as a process that a test may stop, kill and start again. */
public final class ServeProcess implements Server, AutoCloseable {
  private final DataFolder folder;
  private final int port = Ports.any();
  private Child child;

  /** Not yet started. */
  public ServeProcess(Path folder) {
    this.folder = new DataFolder(folder);
    Scratch.closeAtExit(this);
  }

  /** Returns once it is ready. */
  public ServeProcess start(Object... options) {
    child = Child.phaselock("serve", "--data-dir", folder.root(), "--port", port, options);
    child.awaitOutput("is ready");
    return this;
  }

  public Child child() {
    return child;
  }

  @Override
  public DataFolder folder() {
    return folder;
  }

  @Override
  public URI url() {
    return URI.create("http://" + Ports.LOOPBACK + ":" + port);
  }

  @Override
  public void close() throws IOException {
    if (child != null) {
      child.kill();
      // Adopts and stops the PostgreSQL that the kill left running.
      if (Postmaster.of(folder.database()).isPresent()) {
        EmbeddedDatabase.start(folder, folder.identity()).close();
      }
      child = null;
    }
  }
}
