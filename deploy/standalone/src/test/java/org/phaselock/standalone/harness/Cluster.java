package org.phaselock.standalone.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.standalone.broker.BrokerNode;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.database.EmbeddedDatabase;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.host.PrivateFiles;

/**
 * Each broker, PostgreSQL and each service's own jar as a process, with the settings of {@code
 * docker-compose.yml}. That file has one broker, so several have settings of their own.
 */
public final class Cluster implements AutoCloseable {
  private final DataFolder folder = new DataFolder(Scratch.file("cluster"));
  private final Map<String, String> overrides = new HashMap<>();
  private final List<Part> brokers = new ArrayList<>();
  private final List<Service> services = new ArrayList<>();
  private final EmbeddedDatabase database;

  /** A service, with a client for its own port. */
  public record Service(Part process, Api api) {
    /** The sum of a Prometheus metric over its labels. */
    public double metric(String name) {
      return Metrics.sum(api, name);
    }
  }

  public final Compose compose;
  public final Service results;
  public final Service detection;
  public final Service modeling;

  public Cluster(int brokerCount) throws IOException {
    PrivateFiles.folder(folder.root());
    Identity identity = folder.identity();
    database = EmbeddedDatabase.start(folder, identity);
    Scratch.closeAtExit(database);
    compose = new Compose(database.postmaster().port());
    if (brokerCount == 1) {
      brokers.add(ComposeBroker.start(compose));
    } else {
      startBrokers(brokerCount, identity);
    }
    createDatabase(identity);
    brokers.forEach(Part::awaitReady);
    results = startAsComposed("results-api");
    detection = startAsComposed("detection-service");
    modeling = startAsComposed("modeling-service");
    services.forEach(service -> service.process.awaitReady());
  }

  /**
   * What PostgreSQL's image does with its environment, except that the owner is no superuser: a
   * managed PostgreSQL gives none.
   */
  private void createDatabase(Identity identity) throws IOException {
    Map<String, String> image = compose.environment("postgres");
    String owner = image.get("POSTGRES_USER");
    try (var connection = database.postmaster().connect(identity);
        var sql = connection.createStatement()) {
      sql.execute(
          "create role %s createrole login password '%s'"
              .formatted(owner, image.get("POSTGRES_PASSWORD")));
      sql.execute("create database %s owner %s".formatted(image.get("POSTGRES_DB"), owner));
    } catch (SQLException e) {
      throw new IOException(e);
    }
  }

  private void startBrokers(int count, Identity identity) {
    List<Integer> controllers = Stream.generate(Ports::any).limit(count).toList();
    StringJoiner forServices = new StringJoiner(",");
    StringJoiner forAgents = new StringJoiner(",");
    for (int id = 0; id < count; id++) {
      BrokerNode node =
          new BrokerNode(
              folder.broker(),
              identity,
              id,
              Ports.any(),
              controllers,
              Listener.loopback(Ports.any()));
      forServices.add(node.access().servers());
      forAgents.add(node.agents().publicAddress());
      brokers.add(
          new Part(
              () ->
                  Child.main(
                      BrokerProcess.class,
                      folder.root(),
                      node.id(),
                      node.servicePort(),
                      node.agents().port(),
                      controllers.toArray()),
              child -> child.awaitOutput("ready")));
    }
    overrides.put("PHASELOCK_BROKER_SERVERS", forServices.toString());
    overrides.put("PHASELOCK_BROKER_USERNAME", "phaselock");
    overrides.put("PHASELOCK_BROKER_PASSWORD", identity.brokerPassword());
    overrides.put("PHASELOCK_SITES_SERVERS", forAgents.toString());
    overrides.put("PHASELOCK_SITES_REPLICAS", Integer.toString(count));
  }

  /** Starts one more instance of a module's service, and does not wait. */
  public Service start(String module) {
    int port = Ports.any();
    return start(module, port, Map.of("PHASELOCK_INSTANCE", module + "-" + port));
  }

  private Service startAsComposed(String module) {
    return start(module, compose.port(compose.address(module)), Map.of());
  }

  private Service start(String module, int port, Map<String, String> own) {
    ProcessBuilder java = Child.java("-jar", jar(module));
    java.environment().putAll(compose.environment(module));
    java.environment().putAll(overrides);
    java.environment().putAll(own);
    java.environment().put("SERVER_ADDRESS", Ports.LOOPBACK);
    java.environment().put("SERVER_PORT", Integer.toString(port));
    String token = compose.environment("results-api").get("PHASELOCK_ADMINTOKEN");
    Api api = Api.at(URI.create("http://" + Ports.LOOPBACK + ":" + port), token);
    Part process =
        new Part(
            () -> new Child(java),
            child -> {
              child.awaitOutput("Started ");
              api.await("//actuator/health", health -> true);
            });
    Service service = new Service(process, api);
    services.add(service);
    return service;
  }

  private static Path jar(String module) {
    try (Stream<Path> built = Files.list(Compose.ROOT.resolve(module).resolve("target"))) {
      return built
          .filter(file -> file.toString().endsWith("-exec.jar"))
          .findFirst()
          .orElseThrow(
              () ->
                  new IllegalStateException(
                      "This test needs the services' jars: run it with `mvn verify`."));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The services' own access. */
  public BrokerAccess brokerAccess() {
    Map<String, String> settings = compose.environment("results-api");
    settings.putAll(overrides);
    return new BrokerAccess(
        settings.get("PHASELOCK_BROKER_SERVERS"),
        settings.get("PHASELOCK_BROKER_USERNAME"),
        settings.get("PHASELOCK_BROKER_PASSWORD"),
        false,
        null);
  }

  public Part broker(int id) {
    return brokers.get(id);
  }

  /** {@code kill -9} of all its processes. Its watchdog starts it again. */
  public void crashDatabase() {
    long pid = database.postmaster().pid();
    ProcessHandle postmaster = ProcessHandle.of(pid).orElseThrow();
    List<ProcessHandle> backends = postmaster.descendants().toList();
    postmaster.destroyForcibly();
    backends.forEach(ProcessHandle::destroyForcibly);
    Patience.waiting().until(() -> database.postmaster().pid() != pid);
  }

  @Override
  public void close() throws IOException {
    services.forEach(service -> service.process.kill());
    brokers.forEach(Part::kill);
    database.close();
  }
}
