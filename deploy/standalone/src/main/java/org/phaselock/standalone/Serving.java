package org.phaselock.standalone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.BooleanSupplier;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Logs;
import org.phaselock.standalone.server.Network;
import org.phaselock.standalone.server.Platform;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.BindException;

/** What the commands that run a platform share. */
final class Serving {
  private static final Logger LOG = LoggerFactory.getLogger(Serving.class);
  private static final int LOOK_MILLIS = 100;

  private Serving() {}

  /** Starts the platform. A failure reaches the terminal as one sentence, and the log in full. */
  static Platform start(DataFolder folder, Network network, BooleanSupplier interrupted)
      throws IOException, InterruptedException {
    // Asking starts the watch, so a Ctrl-C during the start also stops PostgreSQL.
    var unused = interrupted.getAsBoolean();
    Logs.writeTo(folder.logs());
    try {
      return new Platform(folder, network);
    } catch (BadInput | UncheckedIOException worded) {
      throw worded;
    } catch (RuntimeException failure) {
      LOG.error("The server could not start.", failure);
      Throwable root = failure;
      String setting = "";
      for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
        root = cause.getMessage() == null ? root : cause;
        if (cause instanceof BindException binding) {
          setting = " (at " + binding.getName() + ")";
        }
      }
      if (root instanceof BadInput bad) {
        throw bad;
      }
      throw new IOException(
          Text.format(
              "The server could not start%s: %s%nMore is in %s.",
              setting, root.getMessage(), folder.logs()),
          failure);
    }
  }

  static void waitFor(BooleanSupplier interrupted) throws InterruptedException {
    while (!interrupted.getAsBoolean()) {
      Thread.sleep(LOOK_MILLIS);
    }
  }
}
