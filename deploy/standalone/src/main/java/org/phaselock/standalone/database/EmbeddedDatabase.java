package org.phaselock.standalone.database;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.host.PrivateFiles;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** A running PostgreSQL, which is started again if it dies. */
public final class EmbeddedDatabase implements Closeable {
  private static final Logger LOG = LoggerFactory.getLogger(EmbeddedDatabase.class);
  private static final String PATIENCE = "--timeout=600";

  private final DataFolder folder;
  private final PostgresPrograms programs;
  private final ScheduledExecutorService watchdog = Executors.newSingleThreadScheduledExecutor();
  private Postmaster postmaster;

  private EmbeddedDatabase(DataFolder folder, Identity identity) throws IOException {
    this.folder = folder;
    this.programs = PostgresPrograms.unpacked(folder.root());
    if (!Files.isDirectory(folder.database())) {
      create(identity);
    }
    Optional<Postmaster> earlier = Postmaster.of(folder.database());
    // A server that was killed leaves its PostgreSQL running.
    if (earlier.isPresent() && earlier.get().running() && earlier.get().admits(identity)) {
      postmaster = earlier.get();
    } else {
      if (earlier.isPresent() && earlier.get().sameProcess()) {
        stop("immediate");
      }
      postmaster = launch(Ports.any());
    }
  }

  /** Creates the database where there is none. The caller holds the folder's lock. */
  @SuppressWarnings("FutureReturnValueIgnored") // The watchdog logs its own failures.
  public static EmbeddedDatabase start(DataFolder folder, Identity identity) throws IOException {
    EmbeddedDatabase database = new EmbeddedDatabase(folder, identity);
    database.watchdog.scheduleWithFixedDelay(database::revive, 1, 1, TimeUnit.SECONDS);
    return database;
  }

  public synchronized Postmaster postmaster() {
    return postmaster;
  }

  private void create(Identity identity) throws IOException {
    Path draft = folder.root().resolve("postgres.new");
    FileSystemUtils.deleteRecursively(draft);
    PrivateFiles.write(PrivateFiles.folder(draft).resolve("password"), identity.ownerPassword());
    programs.run(
        draft,
        "initdb",
        "--pgdata=cluster",
        "--username=" + Postmaster.OWNER,
        "--pwfile=password",
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8");
    Files.move(draft.resolve("cluster"), folder.database(), StandardCopyOption.ATOMIC_MOVE);
    FileSystemUtils.deleteRecursively(draft);
  }

  private Postmaster launch(int port) throws IOException {
    try (InputStream settings = requireNonNull(getClass().getResourceAsStream("postgresql.conf"))) {
      PrivateFiles.write(folder.database().resolve("postgresql.conf"), settings::transferTo);
    }
    // PostgreSQL would take any live process with the old id for itself.
    Files.deleteIfExists(folder.database().resolve(Postmaster.FILE));
    Path log = PrivateFiles.folder(folder.logs()).resolve("postgres.log");
    try {
      // Relative paths, as pg_ctl passes them through a shell.
      control("start", "--log=" + folder.database().relativize(log), "--options=-p " + port);
    } catch (IOException e) {
      throw new IOException(e.getMessage() + " The log is " + log + ".", e);
    }
    return Postmaster.of(folder.database())
        .orElseThrow(() -> new IOException("PostgreSQL ended at once. See " + log + "."));
  }

  private void stop(String mode) throws IOException {
    control("stop", "--mode=" + mode);
  }

  private void control(String... arguments) throws IOException {
    programs.run(
        folder.database(),
        "pg_ctl",
        Stream.concat(Stream.of("--pgdata=.", "--silent", PATIENCE), Stream.of(arguments))
            .toArray(String[]::new));
  }

  private synchronized void revive() {
    if (!postmaster.running() && !watchdog.isShutdown()) {
      LOG.warn("PostgreSQL has died, and is started again.");
      try {
        postmaster = launch(postmaster.port());
      } catch (IOException e) {
        LOG.error("{}", e.getMessage());
      }
    }
  }

  @Override
  public synchronized void close() throws IOException {
    watchdog.shutdown();
    if (postmaster.running()) {
      stop("fast");
    }
  }
}
