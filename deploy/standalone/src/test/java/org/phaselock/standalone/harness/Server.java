package org.phaselock.standalone.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.contracts.Connection;
import org.phaselock.standalone.database.Postmaster;
import org.phaselock.standalone.host.DataFolder;

/** A running platform as its users reach it, whatever process it is in. */
public interface Server {
  DataFolder folder();

  /** With no path. */
  URI url();

  /** As the administrator. */
  default Api api() {
    try {
      return Api.at(url(), Files.readString(folder().adminToken()).strip());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Of the site {@code local}. */
  default Connection connection() {
    try {
      return Connection.read(folder().localConnection());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As PostgreSQL's superuser, past row security. */
  default java.sql.Connection database() throws IOException, SQLException {
    return Postmaster.of(folder().database()).orElseThrow().connect(folder().identity());
  }

  /** Runs {@code record --json} at the site {@code local}, at full speed unless told otherwise. */
  default Run record(Object source, Object protocol, String subject, Object... more) {
    return Run.of(recordArguments(connection(), source, protocol, subject, more));
  }

  /** For {@link Run#of} or {@link Child#phaselock}. */
  static Object[] recordArguments(
      Connection site, Object source, Object protocol, String subject, Object... more) {
    List<String> words =
        new ArrayList<>(
            Run.words("record", source, "--protocol", protocol, "--subject", subject, more));
    words.addAll(Run.words("--json", "--connection", Scratch.write("connection", site.text())));
    if (!words.contains("--speed")) {
      words.addAll(List.of("--speed", "max"));
    }
    if (!words.contains("--spool")) {
      words.addAll(Run.words("--spool", Scratch.file("spool")));
    }
    return words.toArray();
  }
}
