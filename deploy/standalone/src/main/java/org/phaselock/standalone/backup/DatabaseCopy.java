package org.phaselock.standalone.backup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies a running PostgreSQL's files, with the write-ahead log that makes them consistent. This is
 * the low-level base backup of PostgreSQL's manual; its embedded build has no pg_basebackup.
 */
final class DatabaseCopy {
  private static final Set<String> EMPTIED =
      Set.of("pg_wal", "pg_replslot", "pg_stat_tmp", "pg_dynshmem");
  private static final Pattern SEGMENT = Pattern.compile("[0-9A-F]{24}");

  /** A slot of this connection's own keeps the log until it has been copied. */
  private static final String KEEP_LOG =
      "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)";

  private static final String START = "select pg_walfile_name(pg_backup_start('phaselock', true))";
  private static final String STOP =
      "select pg_walfile_name(lsn), labelfile from pg_backup_stop(false)";

  private DatabaseCopy() {}

  static void add(Path cluster, java.sql.Connection database, Archive archive)
      throws IOException, SQLException {
    try (Statement statement = database.createStatement()) {
      statement.execute(KEEP_LOG);
      String first = row(statement, START).getString(1);
      archive.add(cluster, path -> !isTransient(path));
      ResultSet end = row(statement, STOP);
      String last = end.getString(1);
      archive.put(
          cluster.resolve("backup_label"),
          new ByteArrayInputStream(end.getString(2).getBytes(UTF_8)));
      try (Stream<Path> log = Files.list(cluster.resolve("pg_wal"))) {
        for (Path file : log.toList()) {
          String name = name(file);
          if (SEGMENT.matcher(name).matches()
              && name.compareTo(first) >= 0
              && name.compareTo(last) <= 0) {
            try (InputStream in = Files.newInputStream(file)) {
              archive.put(file, in);
            }
          }
        }
      }
    }
  }

  private static ResultSet row(Statement statement, String query) throws SQLException {
    ResultSet rows = statement.executeQuery(query);
    rows.next();
    return rows;
  }

  private static boolean isTransient(Path path) {
    return EMPTIED.contains(name(requireNonNull(path.getParent())))
        || name(path).startsWith("postmaster.")
        || name(path).startsWith("pgsql_tmp");
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
