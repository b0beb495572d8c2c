package org.phaselock.agent.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.link.Broker;
import org.phaselock.agent.record.Courier;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.Connection;
import picocli.CommandLine.Option;

/** A mixin for commands that send spools to a server. */
final class ServerFlags {
  private static final Path HOME = Path.of(System.getProperty("user.home"), ".phaselock");
  private static final Path OWN_CONNECTION = HOME.resolve("agent.connection");
  private static final Pattern PLAIN_WORD = Pattern.compile("[\\w./\\\\:@+-]+");
  private static final int LONGEST_WAIT_SECONDS = 30 * 86_400;

  @Option(
      names = "--connection",
      paramLabel = "FILE",
      defaultValue = "${env:PHASELOCK_CONNECTION}",
      description =
          "The site's connection file. Default: PHASELOCK_CONNECTION, ~/.phaselock/agent.connection, or that of a server on this computer.")
  private @Nullable Path connection;

  @Option(
      names = "--spool",
      paramLabel = "DIR",
      defaultValue = "${env:PHASELOCK_SPOOL}",
      description =
          "Where sweeps are kept until the server has them. Default: PHASELOCK_SPOOL, or ~/.phaselock/spool.")
  private @Nullable Path spool;

  @Option(
      names = "--wait",
      paramLabel = "SECONDS",
      defaultValue = "300",
      description =
          "How long a session that has ended waits for the server. Default: ${DEFAULT-VALUE}.")
  private int waitSeconds;

  Courier courier(Function<Connection, Broker.Dialer> dialers) throws IOException {
    BadInput.require(
        waitSeconds >= 0 && waitSeconds <= LONGEST_WAIT_SECONDS,
        "--wait must be between 0 and %,d seconds, but is %d.",
        LONGEST_WAIT_SECONDS,
        waitSeconds);
    Connection site = Connection.read(connection == null ? usualConnection() : connection);
    return new Courier(
        site,
        dialers.apply(site),
        new SpoolFolder(spool == null ? HOME.resolve("spool") : spool),
        Duration.ofSeconds(waitSeconds),
        "phaselock flush" + option("--connection", connection) + option("--spool", spool));
  }

  private static Path usualConnection() {
    return Stream.of(OWN_CONNECTION, Connection.DEFAULT_DATA_DIR.resolve(Connection.LOCAL_FILE))
        .filter(Files::exists)
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "No server is known. Start one with `phaselock serve`, or name your site's connection file with --connection or save it as %s. `phaselock analyze` needs no server.",
                    OWN_CONNECTION));
  }

  private static String option(String name, @Nullable Path path) {
    if (path == null) {
      return "";
    }
    String whole = path.toAbsolutePath().toString();
    return " " + name + " " + (PLAIN_WORD.matcher(whole).matches() ? whole : '"' + whole + '"');
  }
}
