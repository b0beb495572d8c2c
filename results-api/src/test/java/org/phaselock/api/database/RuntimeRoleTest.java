package org.phaselock.api.database;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.flywaydb.core.Flyway;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.TestApi;
import org.springframework.boot.jdbc.autoconfigure.DataSourceProperties;

class RuntimeRoleTest {
  private final TestApi api = TestApi.shared();

  @ParameterizedTest
  @CsvSource({"all_powerful, superuser", "unguarded, bypassrls", "heir, in role postgres"})
  void aRoleThatCouldGetPastRowSecurityIsRefused(String role, String rights) {
    api.database().sql("create role %s %s".formatted(role, rights)).update();
    DataSourceProperties settings = new DataSourceProperties();
    settings.setUsername(role);
    settings.setPassword("unused");
    Flyway flyway = Flyway.configure().dataSource(api.jdbcUrl(), "postgres", "").load();

    assertThatThrownBy(() -> new RuntimeRole(settings).migrate(flyway))
        .isInstanceOf(BadInput.class)
        .hasMessageContaining("`" + role + "` could get past row security");
  }
}
