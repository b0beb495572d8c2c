package org.phaselock.benchmarks.server;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.contracts.BrokerAccess;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Ports;

/** {@code phaselock serve} as a process, on loopback and in the workbench's folder. */
public final class Server implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(3);

  private final DataFolder folder;
  private final Process process;
  private final Duration startedIn;
  private final Api api;

  public Server(Workbench bench) throws IOException, InterruptedException {
    folder = new DataFolder(bench.file("server"));
    int port = Ports.any();
    Path output = bench.file("serve.txt");
    long start = System.nanoTime();
    process =
        new ProcessBuilder(
                Workbench.LAUNCHER,
                "serve",
                "--data-dir",
                folder.root().toString(),
                "--port",
                Integer.toString(port))
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    while (!Files.readString(output).contains("is ready")) {
      if (process.waitFor(20, TimeUnit.MILLISECONDS)
          || System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new IOException("The server did not start. It said: " + Files.readString(output));
      }
    }
    startedIn = Duration.ofNanos(System.nanoTime() - start);
    api = new Api(port, Files.readString(folder.adminToken()).strip());
  }

  Duration startedIn() {
    return startedIn;
  }

  public Api api() {
    return api;
  }

  public Connection localSite() throws IOException {
    return Connection.read(folder.localConnection());
  }

  public Connection newSite(String name) throws IOException, InterruptedException {
    return Connection.parse(
        api.post("/sites", "{\"name\": \"" + name + "\"}").get("connection").asString());
  }

  /** The services' own access, which may create topics. */
  public BrokerAccess broker() throws IOException {
    return new BrokerAccess(
        localSite().broker().servers(),
        "phaselock",
        folder.identity().brokerPassword(),
        false,
        null);
  }

  /** As the tables' owner. */
  public java.sql.Connection database() throws IOException, SQLException {
    return postmaster().connect(folder.identity());
  }

  public Usage usage() throws IOException {
    return new Usage(process.pid(), postmaster().pid());
  }

  private Postmaster postmaster() throws IOException {
    return Postmaster.of(folder.database()).orElseThrow();
  }

  /** What a full collection leaves. It pauses the server. */
  public double liveHeapMegabytes() throws IOException, InterruptedException {
    String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
    String histogram =
        Workbench.run(List.of(jcmd, Long.toString(process.pid()), "GC.class_histogram")).strip();
    return Long.parseLong(histogram.substring(histogram.lastIndexOf(' ') + 1)) / (double) (1 << 20);
  }

  /** Tables and their indexes, without the write-ahead log. */
  public long databaseBytes() throws IOException, SQLException {
    try (java.sql.Connection database = database();
        Statement query = database.createStatement();
        ResultSet size = query.executeQuery("select pg_database_size(current_database())")) {
      size.next();
      return size.getLong(1);
    }
  }

  /** The messages of all topics. */
  public long brokerBytes() throws IOException {
    try (Stream<Path> files = Files.walk(folder.broker())) {
      return files
          .filter(file -> file.toString().endsWith(".log"))
          .mapToLong(file -> file.toFile().length())
          .sum();
    }
  }

  @Override
  public void close() {
    process.destroy();
    process.onExit().orTimeout(PATIENCE.toSeconds(), TimeUnit.SECONDS).join();
  }
}
