package org.phaselock.standalone.broker;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.phaselock.standalone.host.PrivateFiles;

/** A running broker. */
public final class EmbeddedBroker implements AutoCloseable {
  private final KafkaRaftServer server;

  private EmbeddedBroker(KafkaRaftServer server) {
    this.server = server;
  }

  /** Returns once it takes requests. */
  public static EmbeddedBroker start(BrokerNode node) throws IOException {
    PrivateFiles.folder(node.folder());
    format(node);
    KafkaRaftServer server =
        new KafkaRaftServer(new KafkaConfig(node.settings(), false), Time.SYSTEM);
    server.startup();
    return new EmbeddedBroker(server);
  }

  private static void format(BrokerNode node) throws IOException {
    Path metadata = BrokerNode.metadata(node.folder());
    Path messages = BrokerNode.messages(node.folder());
    if (Stream.of(metadata, messages)
        .allMatch(dir -> Files.exists(dir.resolve("meta.properties")))) {
      return;
    }
    String superUser =
        "SCRAM-SHA-512=[name=%s,password=%s]"
            .formatted(BrokerNode.SUPER_USER, node.identity().brokerPassword());
    try {
      new Formatter()
          .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
          .setNodeId(node.id())
          .setClusterId(node.identity().clusterId())
          .setControllerListenerName(BrokerNode.CONTROLLER)
          .setDirectories(List.of(metadata.toString(), messages.toString()))
          .setMetadataLogDirectory(metadata.toString())
          .setScramArguments(List.of(superUser))
          .setIgnoreFormatted(true)
          .run();
    } catch (Exception e) {
      throw new IOException(
          "The broker cannot prepare " + node.folder() + ": " + e.getMessage(), e);
    }
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }
}
