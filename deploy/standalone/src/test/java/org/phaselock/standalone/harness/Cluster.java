package org.phaselock.standalone.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.phaselock.api.access.Secrets;
import org.phaselock.standalone.broker.BrokerNode;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.database.EmbeddedDatabase;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.host.PrivateFiles;

/** Each broker, PostgreSQL and each service's own jar as a process, set up by its environment. */
public final class Cluster implements AutoCloseable {
  private final DataFolder folder = new DataFolder(Scratch.file("cluster"));
  private final String token = Secrets.next();
  private final Map<String, String> environment = new HashMap<>();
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

  public final Service results;
  public final Service detection;
  public final Service modeling;

  public Cluster(int brokerCount) throws IOException {
    PrivateFiles.folder(folder.root());
    Identity identity = folder.identity();
    startBrokers(brokerCount, identity);
    database = EmbeddedDatabase.start(folder, identity);
    Scratch.closeAtExit(database);
    environment.put("SPRING_DATASOURCE_URL", database.postmaster().url());
    environment.put("SPRING_DATASOURCE_PASSWORD", identity.databasePassword());
    environment.put("SPRING_FLYWAY_USER", Postmaster.OWNER);
    environment.put("SPRING_FLYWAY_PASSWORD", identity.ownerPassword());
    environment.put("PHASELOCK_ADMINTOKEN", token);
    brokers.forEach(Part::awaitReady);
    results = start("results-api");
    detection = start("detection-service");
    modeling = start("modeling-service");
    services.forEach(service -> service.process.awaitReady());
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
    environment.put("PHASELOCK_BROKER_SERVERS", forServices.toString());
    environment.put("PHASELOCK_BROKER_USERNAME", "phaselock");
    environment.put("PHASELOCK_BROKER_PASSWORD", identity.brokerPassword());
    environment.put("PHASELOCK_SITES_SERVERS", forAgents.toString());
    environment.put("PHASELOCK_SITES_REPLICAS", Integer.toString(count));
  }

  /** Starts one more instance of a module's service, and does not wait. */
  public Service start(String module) {
    int port = Ports.any();
    ProcessBuilder java = Child.java("-jar", jar(module));
    java.environment().putAll(environment);
    java.environment().put("SERVER_PORT", Integer.toString(port));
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
    try (Stream<Path> built = Files.list(Path.of("../..", module, "target"))) {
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
