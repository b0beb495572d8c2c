package org.phaselock.standalone.server;

import java.io.IOException;
import java.nio.file.Files;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.api.access.Secrets;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.PrivateFiles;

/** What results-api is told of the parts around it. */
final class ApiSettings {
  private final Map<String, Object> values = new LinkedHashMap<>();

  ApiSettings(DataFolder folder) throws IOException {
    if (!Files.exists(folder.adminToken())) {
      PrivateFiles.write(folder.adminToken(), Secrets.next() + "\n");
    }
    values.put("phaselock.admin-token", Files.readString(folder.adminToken()).strip());
    values.put("phaselock.instance", Platform.INSTANCE);
    values.put("spring.main.register-shutdown-hook", false);
    if (Files.exists(folder.settings())) {
      values.put("spring.config.additional-location", "file:" + folder.settings());
    }
  }

  ApiSettings database(Postmaster database, Identity identity) {
    values.put("spring.datasource.url", database.url());
    values.put("spring.datasource.password", identity.databasePassword());
    values.put("spring.flyway.user", Postmaster.OWNER);
    values.put("spring.flyway.password", identity.ownerPassword());
    return this;
  }

  ApiSettings broker(BrokerAccess access) {
    values.put("phaselock.broker.servers", access.servers());
    values.put("phaselock.broker.username", access.username());
    values.put("phaselock.broker.password", access.password());
    values.put("phaselock.broker.tls", access.tls());
    return this;
  }

  ApiSettings network(Listener agents, int port, @Nullable Tls tls) {
    values.put("server.address", agents.host());
    values.put("server.port", port);
    values.put("phaselock.sites.servers", agents.publicAddress());
    values.put("phaselock.sites.tls", tls != null);
    if (tls != null) {
      values.put("server.ssl.key-store", "file:" + tls.keys().path());
      values.put("server.ssl.key-store-password", tls.keys().password());
      if (tls.trusted() != null) {
        values.put("phaselock.sites.certificate", tls.trusted());
      }
    }
    return this;
  }

  /** As arguments they outrank the environment. They never leave this process. */
  String[] arguments() {
    return values.entrySet().stream()
        .map(setting -> "--" + setting.getKey() + "=" + setting.getValue())
        .toArray(String[]::new);
  }
}
