package org.phaselock.api;

import static org.assertj.core.api.Assertions.assertThat;

import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * Changes the database behind the service's back for the length of a check, and then repairs it.
 */
public final class Tampering {
  private final JdbcClient owner;

  public Tampering(JdbcClient owner) {
    this.owner = owner;
  }

  /**
   * Runs a check while some rows are changed or deleted.
   *
   * @param rows a condition in SQL
   * @param change the assignments of an update; null to delete the rows
   */
  public void during(String table, String rows, String change, Runnable check) {
    String saved = "saved_" + table;
    owner
        .sql("create table %s as select * from %s where %s".formatted(saved, table, rows))
        .update();
    try {
      assertThat(
              owner
                  .sql(
                      (change == null
                              ? "delete from " + table
                              : "update " + table + " set " + change)
                          + " where "
                          + rows)
                  .update())
          .as("rows tampered with")
          .isPositive();
      check.run();
    } finally {
      if (table.equals("sessions") && change != null) {
        // Deleting a session would take its other tables' rows along.
        String columns =
            owner
                .sql(
                    "select string_agg(column_name, ', ') from information_schema.columns where table_name = 'sessions'")
                .query(String.class)
                .single();
        owner
            .sql(
                "update sessions set (%s) = (select %s from %s s where s.number = sessions.number) where number in (select number from %s)"
                    .formatted(columns, columns, saved, saved))
            .update();
      } else {
        owner.sql("delete from %s where %s".formatted(table, rows)).update();
        owner
            .sql("insert into %s overriding system value select * from %s".formatted(table, saved))
            .update();
      }
      owner.sql("drop table " + saved).update();
    }
  }
}
