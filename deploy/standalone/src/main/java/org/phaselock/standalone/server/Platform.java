package org.phaselock.standalone.server;

import static java.util.Objects.requireNonNullElse;

import io.micrometer.core.instrument.MeterRegistry;
import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.ResultsApi;
import org.phaselock.api.site.SiteRestoration;
import org.phaselock.api.site.Sites;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.detection.DetectionService;
import org.phaselock.detection.SessionLimits;
import org.phaselock.modeling.ModelingService;
import org.phaselock.standalone.broker.BrokerNode;
import org.phaselock.standalone.broker.EmbeddedBroker;
import org.phaselock.standalone.broker.Listener;
import org.phaselock.standalone.database.EmbeddedDatabase;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;
import org.phaselock.streaming.StreamRunner;
import org.phaselock.streaming.StreamSettings;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.health.registry.HealthContributorRegistry;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * The whole platform in this process. The three services share results-api's port for their health
 * and metrics, and still speak only through the broker.
 */
public final class Platform implements AutoCloseable {
  static final String INSTANCE = "standalone";

  private static final Logger LOG = LoggerFactory.getLogger(Platform.class);
  private static final Duration JOINING = Duration.ofMinutes(5);

  /** No other instance waits to take over, so a busy moment need not be taken for a death. */
  private static final Duration TAKEOVER = Duration.ofSeconds(45);

  /** With one, detection gets too small a share of full cores to catch up after a pause. */
  private static final int DETECTION_THREADS = 2;

  private final DataFolder folder;
  private final Deque<AutoCloseable> parts = new ConcurrentLinkedDeque<>();
  private final BrokerAccess broker;
  private final ConfigurableApplicationContext api;
  private final URI url;

  /** Returns once it is ready. If it cannot start, it leaves nothing running. */
  public Platform(DataFolder folder, Network network) throws IOException, InterruptedException {
    this.folder = folder;
    try {
      Identity identity = claim(network);
      int port = network.port() == 0 ? Ports.any() : network.port();
      Ports.requireFree(network.host(), port, "--port");
      BadInput.require(
          port != identity.brokerPort(),
          "Port %d is this server's broker's. Choose another with --port.",
          port);
      Tls tls = network.tls() ? Tls.prepare(folder, network) : null;
      Listener agents =
          new Listener(
              network.host(),
              network.publicName(),
              identity.brokerPort(),
              tls == null ? null : tls.keys());
      BrokerNode node = BrokerNode.alone(folder.broker(), identity, agents);
      Postmaster database = startStores(node, identity);
      broker = node.access();
      ApiSettings settings =
          new ApiSettings(folder)
              .database(database, identity)
              .broker(broker)
              .network(agents, port, tls);
      api = own(ResultsApi.application().run(settings.arguments()));
      LocalSite.prepare(folder, api.getBean(Sites.class), agents, tls);
      if (Files.exists(folder.restoredMark())) {
        api.getBean(SiteRestoration.class).allMessagesLost();
        Files.delete(folder.restoredMark());
      }
      startAnalysis();
      url =
          URI.create(
              (tls == null ? "http://" : "https://")
                  + Listener.address(network.publicName(), port));
    } catch (IOException | InterruptedException | RuntimeException | Error failure) {
      close();
      throw failure;
    }
  }

  private Identity claim(Network network) throws IOException {
    Closeable lock = folder.tryLock();
    if (lock == null) {
      throw new BadInput(
          "Another server is using %s. Stop it, or name another folder with --data-dir.",
          folder.root());
    }
    own(lock);
    Identity identity = folder.identity();
    int brokerPort = requireNonNullElse(network.brokerPort(), identity.brokerPort());
    Ports.requireFree(network.host(), brokerPort, "--broker-port");
    if (brokerPort != identity.brokerPort()) {
      folder.keep(identity.withBrokerPort(brokerPort));
    }
    return folder.identity();
  }

  /** Side by side, since each spends most of its start waiting. */
  private Postmaster startStores(BrokerNode node, Identity identity) throws IOException {
    CompletableFuture<Postmaster> database =
        Rank.BACKGROUND.start(() -> own(EmbeddedDatabase.start(folder, identity)).postmaster());
    try {
      Rank.await(Rank.BROKER.start(() -> own(EmbeddedBroker.start(node))));
    } finally {
      database.handle((started, failure) -> this).join();
    }
    return Rank.await(database);
  }

  private void startAnalysis() throws IOException, InterruptedException {
    MeterRegistry meters = api.getBean(MeterRegistry.class);
    Binder binder = Binder.get(api.getEnvironment());
    SessionLimits limits = binder.bindOrCreate("phaselock.limits", SessionLimits.class);
    int threads =
        binder.bind("phaselock.threads", Integer.class).orElseGet(() -> DETECTION_THREADS);
    StreamRunner detection =
        own(
            DetectionService.detection(
                new StreamSettings(broker, INSTANCE, threads, TAKEOVER), limits, meters));
    StreamRunner modeling =
        own(
            Rank.await(
                Rank.BACKGROUND.start(
                    () ->
                        ModelingService.modeling(
                            new StreamSettings(broker, INSTANCE, 1, TAKEOVER), meters))));
    HealthContributorRegistry health = api.getBean(HealthContributorRegistry.class);
    health.registerContributor("detection", detection);
    health.registerContributor("modeling", modeling);
    if (!detection.awaitRunning(JOINING) || !modeling.awaitRunning(JOINING)) {
      throw new IOException("The services did not start. See the log in " + folder.logs() + ".");
    }
  }

  private <T extends AutoCloseable> T own(T part) {
    parts.push(part);
    return part;
  }

  public DataFolder folder() {
    return folder;
  }

  /** Of the dashboard, with no path. */
  public URI url() {
    return url;
  }

  /** The services' own access, which reaches every site. */
  public BrokerAccess broker() {
    return broker;
  }

  /** One of results-api's components. */
  public <T> T bean(Class<T> type) {
    return api.getBean(type);
  }

  /** Stops the parts in the reverse order of their start. */
  @Override
  public void close() {
    for (AutoCloseable part = parts.poll(); part != null; part = parts.poll()) {
      try {
        part.close();
      } catch (Exception e) {
        LOG.error("A part did not stop cleanly.", e);
      }
    }
  }
}
