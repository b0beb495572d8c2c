package org.phaselock.standalone.platform;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.Arrays;
import java.util.List;
import javax.net.ssl.SSLContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.harness.Api;
import org.phaselock.standalone.harness.FixedCount;
import org.phaselock.standalone.harness.Patience;
import org.phaselock.standalone.harness.Results;
import org.phaselock.standalone.harness.Run;
import org.phaselock.standalone.harness.Scratch;
import org.phaselock.standalone.harness.ServeProcess;
import org.phaselock.standalone.harness.Server;
import org.phaselock.standalone.host.DataFolder;
import org.springframework.boot.ssl.SslBundle;
import org.springframework.boot.ssl.pem.PemSslStoreBundle;
import org.springframework.boot.ssl.pem.PemSslStoreDetails;

/** One server's life, as a real process: its first start, a kill, a backup, and its successor. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class ServeIT {
  private static final Path BACKUP = Scratch.file("backup.zip");

  private static ServeProcess server;
  private static Connection north;
  private static String earlier;

  @BeforeAll
  static void start() {
    server = new ServeProcess(Scratch.file("é $HOME's \"server\""));
    server.start();
    north = server.api().createSite("north");
    earlier = server.record(FixedCount.SOURCE, FixedCount.PROTOCOL, "earlier").session();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  @Order(1)
  void itsSecretsAreItsOwnersAloneAndItsDatabaseIsDurable() throws Exception {
    DataFolder folder = server.folder();
    for (Path secret :
        List.of(folder.adminToken(), folder.localConnection(), folder.identityFile())) {
      assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(secret)))
          .isEqualTo("rw-------");
    }
    try (java.sql.Connection database = server.database();
        Statement statement = database.createStatement();
        ResultSet settings =
            statement.executeQuery(
                "select current_setting('fsync') || current_setting('synchronous_commit')")) {
      settings.next();
      assertThat(settings.getString(1)).isEqualTo("onon");
    }
    String url = Postmaster.of(folder.database()).orElseThrow().url();
    assertThatThrownBy(() -> DriverManager.getConnection(url, Postmaster.OWNER, "guess"))
        .hasMessageContaining("password");
    server.api().as(null).get("//actuator/health").expect(200);
  }

  @Test
  @Order(2)
  void aBackupInMidRecordingDisturbsNothing() throws Exception {
    FixedCount.recordThrough(
        () -> Run.of("backup", BACKUP, "--data-dir", server.folder().root()).expect(0),
        1,
        server.api(),
        north);
  }

  @Test
  @Order(3)
  void aKillInMidRecordingChangesNoResult() throws Exception {
    FixedCount.recordThrough(
        () -> {
          server.child().kill();
          server.start();
        },
        1,
        server.api(),
        north);

    assertThat(Results.stored(server.api(), earlier)).isEqualTo(FixedCount.expected());
  }

  @Test
  @Order(4)
  void ctrlCLeavesNoProcessBehind() throws IOException {
    ProcessHandle postgres =
        ProcessHandle.of(Postmaster.of(server.folder().database()).orElseThrow().pid())
            .orElseThrow();

    assertThat(server.child().stop().expect(0).err()).isEmpty();

    Patience.waiting().until(() -> postgres.info().command().isEmpty());
    assertThat(Postmaster.of(server.folder().database())).isEmpty();
  }

  @Test
  @Order(5)
  void itsBackupVerifiesReplaysAndAdmitsItsAgentsOverTls() throws IOException {
    Path folder = Scratch.file("restored");
    Run.of("restore", BACKUP, "--data-dir", folder).expect(0);

    try (ServeProcess restored = new ServeProcess(folder).start("--tls")) {
      String trusted = Files.readString(restored.folder().certificates().resolve("trusted.pem"));
      SSLContext tls =
          SslBundle.of(new PemSslStoreBundle(null, PemSslStoreDetails.forCertificate(trusted)))
              .createSslContext();
      URI url = URI.create(restored.url().toString().replace("http:", "https:"));
      Api api = new Api(HttpClient.newBuilder().sslContext(tls).build(), url, server.api().token());

      Results.assertAuditIntact(api);
      Results.assertReplays(api, earlier);
      assertThat(Results.stored(api, earlier)).isEqualTo(FixedCount.expected());

      // The session that ran during the backup has no agent here.
      api.await("/sessions?state=RECORDING", page -> page.get("items").isEmpty());

      BrokerAccess old = north.broker();
      Connection upgraded =
          new Connection(
              "north",
              new BrokerAccess(old.servers(), old.username(), old.password(), true, trusted));
      Connection south = api.createSite("south");
      assertThat(south.broker().tls()).isTrue();
      for (Connection site : List.of(upgraded, south, restored.connection())) {
        Run run =
            Run.of(Server.recordArguments(site, FixedCount.SOURCE, FixedCount.PROTOCOL, "later"));
        assertThat(Results.stored(api, run.session())).isEqualTo(FixedCount.expected());
      }
    }
  }

  @Test
  @Order(6)
  void aStoppedServerCanBeBackedUpAndADamagedBackupIsRefused() throws IOException {
    Path cold = Scratch.file("cold.zip");
    Path folder = Scratch.file("restored");
    Run.of("backup", cold, "--data-dir", server.folder().root()).expect(0);
    assertThat(Postmaster.of(server.folder().database())).isEmpty();
    assertThat(Run.of("backup", cold, "--data-dir", server.folder().root()).expect(2).err())
        .contains("exists");
    assertThat(Run.of("restore", cold, "--data-dir", server.folder().root()).expect(2).err())
        .contains("not empty");

    byte[] bytes = Files.readAllBytes(cold);
    Files.write(cold, Arrays.copyOf(bytes, bytes.length / 2));
    assertThat(Run.of("restore", cold, "--data-dir", folder).expect(2).err()).contains("damaged");

    Arrays.fill(bytes, bytes.length / 3, bytes.length / 3 + 2_000, (byte) 7);
    Files.write(cold, bytes);
    assertThat(Run.of("restore", cold, "--data-dir", folder).expect(2).err()).contains("damaged");
    assertThat(folder).isEmptyDirectory();
  }
}
