package org.phaselock.standalone.broker;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.IntStream;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Topic;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;

/**
 * One broker, which is also a controller, of a cluster on this computer.
 *
 * @param id its position in {@code controllerPorts}
 * @param servicePort on loopback, for the services and the other brokers
 * @param controllerPorts on loopback, of all the cluster's nodes
 */
public record BrokerNode(
    Path folder,
    Identity identity,
    int id,
    int servicePort,
    List<Integer> controllerPorts,
    Listener agents) {
  static final String SUPER_USER = "phaselock";
  static final String CONTROLLER = "CONTROLLER";

  public static BrokerNode alone(Path folder, Identity identity, Listener agents) {
    return new BrokerNode(folder, identity, 0, Ports.any(), List.of(Ports.any()), agents);
  }

  /** The topics, rights and credentials, but no messages. */
  public static Path metadata(Path folder) {
    return folder.resolve("metadata");
  }

  public static Path messages(Path folder) {
    return folder.resolve("messages");
  }

  /** For the services, which may do anything. */
  public BrokerAccess access() {
    return new BrokerAccess(local(servicePort), SUPER_USER, identity.brokerPassword(), false, null);
  }

  Map<String, Object> settings() throws IOException {
    Properties fixed = new Properties();
    try (InputStream in =
        requireNonNull(BrokerNode.class.getResourceAsStream("broker.properties"))) {
      fixed.load(in);
    }
    Map<String, Object> settings = new HashMap<>();
    fixed.stringPropertyNames().forEach(key -> settings.put(key, fixed.getProperty(key)));
    settings.put("node.id", id);
    settings.put("metadata.log.dir", metadata(folder).toString());
    settings.put("log.dirs", messages(folder).toString());
    settings.put("message.max.bytes", Topic.LARGEST_MESSAGE_BYTES);
    settings.put("socket.request.max.bytes", 2 * Topic.LARGEST_MESSAGE_BYTES);
    int replicas = controllerPorts.size();
    settings.put("default.replication.factor", replicas);
    settings.put("offsets.topic.replication.factor", (short) replicas);
    settings.put("min.insync.replicas", replicas / 2 + 1);
    addListeners(settings);
    addSecurity(settings);
    return settings;
  }

  private void addListeners(Map<String, Object> settings) {
    String inner =
        "SERVICES://" + local(servicePort) + ",CONTROLLER://" + local(controllerPorts.get(id));
    settings.put(
        "listeners", inner + ",AGENTS://" + Listener.address(agents.host(), agents.port()));
    settings.put("advertised.listeners", inner + ",AGENTS://" + agents.publicAddress());
    settings.put(
        "controller.quorum.voters",
        IntStream.range(0, controllerPorts.size())
            .mapToObj(node -> node + "@" + local(controllerPorts.get(node)))
            .toList());
  }

  private void addSecurity(Map<String, Object> settings) {
    KeyFile tls = agents.tls();
    settings.put(
        "listener.security.protocol.map",
        "SERVICES:SASL_PLAINTEXT,CONTROLLER:SASL_PLAINTEXT,AGENTS:"
            + (tls == null ? "SASL_PLAINTEXT" : "SASL_SSL"));
    if (tls != null) {
      settings.put("listener.name.agents.ssl.keystore.type", "PKCS12");
      settings.put("listener.name.agents.ssl.keystore.location", tls.path().toString());
      settings.put("listener.name.agents.ssl.keystore.password", tls.password());
    }
    Object scram = access().clientSettings().get("sasl.jaas.config");
    settings.put("super.users", "User:" + SUPER_USER);
    settings.put("listener.name.services.scram-sha-512.sasl.jaas.config", scram);
    settings.put("listener.name.agents.scram-sha-512.sasl.jaas.config", scram);
    // SCRAM's credentials are in the metadata, which the controllers must agree on first.
    settings.put(
        "listener.name.controller.plain.sasl.jaas.config",
        "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"%1$s\" password=\"%2$s\" user_%1$s=\"%2$s\";"
            .formatted(SUPER_USER, identity.brokerPassword()));
  }

  private static String local(int port) {
    return Listener.address(Ports.LOOPBACK, port);
  }
}
