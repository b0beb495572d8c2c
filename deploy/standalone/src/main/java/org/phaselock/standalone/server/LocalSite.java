package org.phaselock.standalone.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Caller;
import org.phaselock.api.site.Sites;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.PrivateFiles;

/** The site {@code local}, for agents on the server's own computer. */
final class LocalSite {
  private static final String NAME = "local";

  private LocalSite() {}

  /** Keeps its connection file's address true. A missing file gets a new credential. */
  static void prepare(DataFolder folder, Sites sites, Listener agents, @Nullable Tls tls)
      throws IOException {
    Path file = folder.localConnection();
    BrokerAccess known =
        (Files.exists(file) ? Connection.read(file) : Caller.SYSTEM.call(() -> issue(sites)))
            .broker();
    BrokerAccess current =
        new BrokerAccess(
            agents.publicAddress(),
            known.username(),
            known.password(),
            tls != null,
            tls == null ? null : tls.trusted());
    PrivateFiles.write(file, new Connection(NAME, current).text());
  }

  private static Connection issue(Sites sites) {
    try {
      return sites.create(NAME);
    } catch (Problem exists) {
      return sites.rotateCredential(NAME);
    }
  }
}
