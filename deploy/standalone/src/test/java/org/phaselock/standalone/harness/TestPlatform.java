package org.phaselock.standalone.harness;

import java.io.IOException;
import java.net.URI;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.PrivateFiles;
import org.phaselock.standalone.server.Network;
import org.phaselock.standalone.server.Platform;
import org.slf4j.bridge.SLF4JBridgeHandler;

/**
 * The one platform that tests share, inside their process. A test keeps to subjects, sessions and
 * sites of its own, and undoes any damage that it does.
 */
public record TestPlatform(Platform platform) implements Server {
  private static TestPlatform shared;

  public static synchronized TestPlatform shared() {
    if (shared == null) {
      SLF4JBridgeHandler.removeHandlersForRootLogger();
      SLF4JBridgeHandler.install();
      try {
        DataFolder folder = new DataFolder(Scratch.file("shared"));
        PrivateFiles.folder(folder.root());
        PrivateFiles.write(folder.settings(), "phaselock.limits.silence: 15s\n");
        shared = new TestPlatform(new Platform(folder, Network.loopback(0)));
      } catch (IOException | InterruptedException e) {
        throw new IllegalStateException(e);
      }
      Scratch.closeAtExit(shared.platform);
    }
    return shared;
  }

  @Override
  public DataFolder folder() {
    return platform.folder();
  }

  @Override
  public URI url() {
    return platform.url();
  }
}
