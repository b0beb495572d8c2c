package org.phaselock.api.database;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The conditions of a search in SQL, of which each applies only if it has a value. */
public final class Where {
  private final StringJoiner clause = new StringJoiner(" and ", " where ", " ").setEmptyValue(" ");
  private final List<Object> values = new ArrayList<>();

  /** Adds a condition that holds one {@code ?}. */
  public Where and(String condition, Optional<?> value) {
    value.ifPresent(
        given -> {
          clause.add(condition);
          values.add(given instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : given);
        });
    return this;
  }

  public JdbcClient.StatementSpec between(JdbcClient database, String select, String order) {
    return database.sql(select + clause + order).params(values);
  }
}
