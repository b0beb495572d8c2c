package org.phaselock.api.database;

import static java.util.Objects.requireNonNull;

import org.flywaydb.core.Flyway;
import org.phaselock.analysis.BadInput;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;

/**
 * Migrates the database as its owner, and makes sure that the service's own role is a lesser one.
 */
@Component
class RuntimeRole implements FlywayMigrationStrategy {
  private final String role;
  private final String password;

  RuntimeRole(DataSourceProperties settings) {
    this.role = requireNonNull(settings.getUsername(), "Set spring.datasource.username.");
    this.password = requireNonNull(settings.getPassword(), "Set spring.datasource.password.");
  }

  @Override
  public void migrate(Flyway flyway) {
    JdbcClient owner = JdbcClient.create(flyway.getConfiguration().getDataSource());
    owner
        .sql(
            "select format('create role %I login password %L', :role, :password) where not exists (select from pg_roles where rolname = :role)")
        .param("role", role)
        .param("password", password)
        .query(String.class)
        .optional()
        .ifPresent(create -> owner.sql(create).update());
    boolean privileged =
        owner
            .sql(
                "select rolsuper or rolbypassrls or pg_has_role(oid, current_user, 'member') from pg_roles where rolname = ?")
            .param(role)
            .query(Boolean.class)
            .single();
    BadInput.require(
        !privileged,
        "The database role `%s` could get past row security. Give spring.datasource.username a role of its own, and name the tables' owner in spring.flyway.user.",
        role);
    flyway.migrate();
  }
}
