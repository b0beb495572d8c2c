package org.phaselock.standalone.database;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.phaselock.standalone.host.Identity;
import org.phaselock.standalone.host.Ports;

/** The PostgreSQL process that a cluster's folder names as its own. It may be long dead. */
public record Postmaster(long pid, Instant started, int port) {
  public static final String OWNER = "postgres";

  static final String FILE = "postmaster.pid";

  private static final Duration CLOCK_SLACK = Duration.ofMinutes(1);

  /** Empty where the file is missing, or was cut short by a crash. */
  public static Optional<Postmaster> of(Path cluster) throws IOException {
    try {
      List<String> lines = Files.readAllLines(cluster.resolve(FILE), StandardCharsets.ISO_8859_1);
      return lines.size() < 4
          ? Optional.empty()
          : Optional.of(
              new Postmaster(
                  Long.parseLong(lines.get(0).strip()),
                  Instant.ofEpochSecond(Long.parseLong(lines.get(2).strip())),
                  Integer.parseInt(lines.get(3).strip())));
    } catch (NoSuchFileException | NumberFormatException none) {
      return Optional.empty();
    }
  }

  public String url() {
    return "jdbc:postgresql://" + Ports.LOOPBACK + ":" + port + "/postgres";
  }

  /** As the superuser. */
  public java.sql.Connection connect(Identity identity) throws SQLException {
    return DriverManager.getConnection(url() + "?loginTimeout=10", OWNER, identity.ownerPassword());
  }

  boolean admits(Identity identity) {
    try (java.sql.Connection connection = connect(identity)) {
      return connection.isValid(0);
    } catch (SQLException refused) {
      return false;
    }
  }

  /** A process that is dead but not yet reaped has no command. */
  boolean running() {
    return info()
        .flatMap(ProcessHandle.Info::command)
        .filter(path -> path.contains("postgres"))
        .isPresent();
  }

  /** After a reboot, its id may be another PostgreSQL's. */
  boolean sameProcess() {
    return running()
        && info()
            .flatMap(ProcessHandle.Info::startInstant)
            .filter(start -> Duration.between(start, started).abs().compareTo(CLOCK_SLACK) < 0)
            .isPresent();
  }

  private Optional<ProcessHandle.Info> info() {
    return ProcessHandle.of(pid).map(ProcessHandle::info);
  }
}
