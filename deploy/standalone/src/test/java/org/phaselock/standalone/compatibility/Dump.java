package org.phaselock.standalone.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStreamWriter;
import java.io.StringReader;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import javax.sql.DataSource;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;

/**
 * A database's rows as SQL; the embedded PostgreSQL has no pg_dump. The tables are made again by
 * the migrations. Flyway's checksums are among the rows, so it notices a migration that was edited.
 */
final class Dump {
  private static final String SCHEMA = "-- Rows for the schema after migration ";
  private static final String END_OF_ROWS = "\\.";

  private Dump() {}

  static void write(Connection database, Path file) throws IOException, SQLException {
    database.setAutoCommit(false);
    database.setTransactionIsolation(Connection.TRANSACTION_REPEATABLE_READ);
    JdbcClient sql = JdbcClient.create(new SingleConnectionDataSource(database, true));
    List<String> tables =
        column(sql, "select tablename from pg_tables where schemaname = 'public' order by 1");
    String version =
        column(sql, "select version from flyway_schema_history order by installed_rank desc")
            .get(0);
    try (Writer out =
        new OutputStreamWriter(new GZIPOutputStream(Files.newOutputStream(file)), UTF_8)) {
      out.write(SCHEMA + version + "\n");
      // Foreign keys are then not checked, so the tables may come in any order.
      out.write("set session_replication_role = replica;\n");
      out.write("truncate " + String.join(", ", tables) + ";\n");
      for (String table : tables) {
        out.write("copy " + table + " from stdin;\n");
        copier(database).copyOut("copy " + table + " to stdout", out);
        out.write(END_OF_ROWS + "\n");
      }
      for (String position :
          column(
              sql,
              "select format('select setval(%L, %s);', sequencename, last_value) from pg_sequences where last_value is not null")) {
        out.write(position + "\n");
      }
    }
  }

  /** Into an empty database, as a superuser. */
  static void restore(Path file, DataSource empty) throws IOException, SQLException {
    try (BufferedReader in =
            new BufferedReader(
                new InputStreamReader(new GZIPInputStream(Files.newInputStream(file)), UTF_8));
        Connection database = empty.getConnection();
        var statement = database.createStatement()) {
      Flyway.configure()
          .dataSource(empty)
          .placeholders(Map.of("app", "phaselock_app"))
          .target(in.readLine().substring(SCHEMA.length()))
          .load()
          .migrate();
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        if (line.startsWith("copy ")) {
          String rows =
              in.lines()
                  .takeWhile(row -> !row.equals(END_OF_ROWS))
                  .map(row -> row + "\n")
                  .collect(joining());
          copier(database).copyIn(line, new StringReader(rows));
        } else {
          statement.execute(line);
        }
      }
    }
  }

  private static List<String> column(JdbcClient sql, String query) {
    return sql.sql(query).query(String.class).list();
  }

  private static CopyManager copier(Connection database) throws SQLException {
    return database.unwrap(PGConnection.class).getCopyAPI();
  }
}
