package org.phaselock.api.database;

import static java.util.Objects.requireNonNullElse;

import java.sql.SQLException;
import java.util.Set;
import org.springframework.dao.DataAccessResourceFailureException;
import org.springframework.dao.TransientDataAccessException;
import org.springframework.transaction.TransactionException;

/** Tells a database that failed from data that is at fault. */
public final class Outages {
  /** SQL's classes of state for a bad value, a broken constraint and a value past a limit. */
  private static final Set<String> FAULTS_OF_DATA = Set.of("22", "23", "54");

  private Outages() {}

  /** Whether the same work may succeed later. In doubt it may: waiting loses nothing. */
  public static boolean explain(RuntimeException failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof SQLException sql) {
        return FAULTS_OF_DATA.stream()
            .noneMatch(requireNonNullElse(sql.getSQLState(), "")::startsWith);
      }
    }
    return failure instanceof TransactionException
        || failure instanceof TransientDataAccessException
        || failure instanceof DataAccessResourceFailureException;
  }
}
