package org.phaselock.standalone.host;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.apache.kafka.common.Uuid;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.access.Secrets;

/**
 * What a server makes up at its first start and keeps for life.
 *
 * @param brokerPort where agents connect; their connection files name it
 * @param brokerPassword of the services
 * @param ownerPassword of the database's owner, who migrates it
 * @param databasePassword of results-api's own role
 */
public record Identity(
    String clusterId,
    int brokerPort,
    String brokerPassword,
    String ownerPassword,
    String databasePassword) {
  public static Identity generate() {
    return new Identity(
        Uuid.randomUuid().toString(), Ports.any(), Secrets.next(), Secrets.next(), Secrets.next());
  }

  public Identity withBrokerPort(int port) {
    return new Identity(clusterId, port, brokerPassword, ownerPassword, databasePassword);
  }

  static Identity read(Path file) throws IOException {
    Properties keys = new Properties();
    try (InputStream in = Files.newInputStream(file)) {
      keys.load(in);
      return new Identity(
          value(keys, "cluster.id"),
          Integer.parseInt(value(keys, "broker.port")),
          value(keys, "broker.password"),
          value(keys, "database.owner.password"),
          value(keys, "database.password"));
    } catch (IllegalArgumentException damage) {
      throw new BadInput("%s is damaged (%s). Take it from a backup.", file, damage.getMessage());
    }
  }

  private static String value(Properties keys, String key) {
    String value = keys.getProperty(key, "").strip();
    if (value.isEmpty()) {
      throw new IllegalArgumentException("it lacks " + key);
    }
    return value;
  }

  void write(Path file) throws IOException {
    PrivateFiles.write(
        file,
        """
        # Without this file the data beside it cannot be opened. It holds passwords: keep it private.
        cluster.id=%s
        broker.port=%s
        broker.password=%s
        database.owner.password=%s
        database.password=%s
        """
            .formatted(clusterId, brokerPort, brokerPassword, ownerPassword, databasePassword));
  }

  @Override
  public String toString() {
    return clusterId;
  }
}
