package org.phaselock.api;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.session.Ending;
import org.phaselock.api.access.Role;
import org.phaselock.api.access.Secrets;
import org.phaselock.contracts.Sessions;
import org.slf4j.LoggerFactory;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.support.GenericApplicationContext;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * The service on a real PostgreSQL, started once for all tests of this module. Each test keeps to
 * sites of its own. Messages are handed to it by a {@link TestSession}, without a broker.
 */
public final class TestApi {
  private static final String ADMIN_TOKEN = Secrets.next();
  private static final TestApi SHARED = start();

  private final AtomicInteger sites = new AtomicInteger();
  private final FakeBroker broker = new FakeBroker();
  private final MockProvider provider = new MockProvider();
  private final EmbeddedPostgres postgres =
      EmbeddedPostgres.builder()
          .setPGStartupWait(Duration.ofMinutes(2))
          .setRegisterShutdownHook(false)
          .start();
  private final ConfigurableApplicationContext service;

  private TestApi() throws IOException {
    service =
        ResultsApi.application()
            .registerShutdownHook(false)
            .initializers(
                (GenericApplicationContext context) ->
                    context.registerBean(
                        FakeBroker.class, () -> broker, bean -> bean.setPrimary(true)))
            .run(
                "--server.port=0",
                "--logging.level.root=warn",
                "--spring.datasource.url=" + jdbcUrl(),
                "--spring.datasource.password=test",
                "--spring.flyway.user=postgres",
                "--spring.flyway.password=",
                "--phaselock.ingest.enabled=false",
                "--phaselock.admin-token=" + ADMIN_TOKEN,
                "--phaselock.oidc.issuer=" + provider.issuer(),
                "--phaselock.oidc.client-secret=test");
    Runtime.getRuntime().addShutdownHook(new Thread(this::stop));
  }

  public static TestApi shared() {
    return SHARED;
  }

  private static TestApi start() {
    // PostgreSQL starts before Spring has set the levels.
    ((ch.qos.logback.classic.Logger) LoggerFactory.getLogger("io.zonky"))
        .setLevel(ch.qos.logback.classic.Level.WARN);
    try {
      return new TestApi();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void stop() {
    try (postgres) {
      service.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public URI address() {
    return URI.create(
        "http://127.0.0.1:" + service.getEnvironment().getProperty("local.server.port"));
  }

  public Client anonymous() {
    return new Client(address());
  }

  public Client admin() {
    return anonymous().withToken(ADMIN_TOKEN);
  }

  /** With a new token, which is named after the role in lower case. */
  public Client as(Role role, String... sites) {
    Map<String, Object> token =
        Map.of("name", role.name().toLowerCase(Locale.ROOT), "role", role, "sites", sites);
    return anonymous()
        .withToken(admin().post("/tokens", token).expect(201).path("token").asString());
  }

  public String newSite() {
    String name = "site-" + sites.incrementAndGet();
    admin().post("/sites", Map.of("name", name)).expect(201);
    return name;
  }

  /** A FINISHED session whose condition {@code loud} is PRESENT, and {@code silent} is not. */
  public TestSession finishedSession(String site, String subject) {
    StopRule rule = new StopRule(0.01, 120, StopRule.StopOn.DETECTION, null, 0.8);
    return new TestSession(site, Sessions.start(subject, rule, "silent", "loud"))
        .sweeps(0, 60, 0)
        .sweeps(1, 100, 3)
        .end(Ending.SOURCE_ENDED)
        .deliver();
  }

  /** As the owner, whom row security does not bind. */
  public JdbcClient database() {
    return JdbcClient.create(postgres.getPostgresDatabase());
  }

  public String jdbcUrl() {
    return "jdbc:postgresql://127.0.0.1:" + postgres.getPort() + "/postgres";
  }

  public FakeBroker broker() {
    return broker;
  }

  public MockProvider provider() {
    return provider;
  }

  public <T> T bean(Class<T> type) {
    return service.getBean(type);
  }
}
