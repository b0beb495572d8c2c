package org.phaselock.api.access;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.api.Client;
import org.phaselock.api.RouteWalk;
import org.phaselock.api.TestApi;
import org.phaselock.api.TestSession;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.contracts.Sessions;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.transaction.support.TransactionTemplate;

class AccessTest {
  private final TestApi api = TestApi.shared();
  private final String north = api.newSite();
  private final String south = api.newSite();

  @Test
  void everyRouteAdmitsOnlyItsRolesAndSites() throws IOException {
    new RouteWalk(
            api.anonymous(), api.admin(), api.finishedSession(north, "walked-subject").key(), south)
        .run();
  }

  @Test
  void anotherSitesSessionLooksLikeNoneAtAllAndTheRefusalIsAudited() {
    TestSession session = api.finishedSession(north, "s-1");
    Client stranger = api.as(Role.CLINICIAN, south);

    assertThat(stranger.get(session.path()).problem(404))
        .isEqualTo(stranger.get("/sessions/none").problem(404));
    stranger.get(session.path() + "?site=" + north).problem(404);
    assertThat(stranger.list("/sessions?site=" + north, "id")).isEmpty();
    assertThat(stranger.list("/sites", "name")).containsExactly(south);
    assertThat(api.admin().list("/audit?action=REFUSED&actor=clinician", "detail"))
        .contains("404 from 127.0.0.1 for GET /api/v1" + session.path());
  }

  @Test
  void twoSitesMayUseOneIdAndAreNeverConfused() {
    TestSession first = api.finishedSession(north, "of-north");
    new TestSession(new SessionKey(south, first.id()), Sessions.start(10, "only")).deliver();

    assertThat(api.as(Role.VIEWER, north).get(first.path()).expect(200).path("subject").asString())
        .isEqualTo("of-north");
    assertThat(api.as(Role.VIEWER, south).get(first.path()).expect(200).path("state").asString())
        .isEqualTo("RECORDING");
    Client both = api.as(Role.VIEWER, north, south);
    assertThat(both.get(first.path()).problem(409)).contains("?site=");
    assertThat(both.get(first.path() + "?site=" + south).expect(200).path("site").asString())
        .isEqualTo(south);
  }

  @Test
  void everyTableWithASiteForcesRowSecurity() {
    List<String> unguarded =
        api.database()
            .sql(
                """
        select relname from pg_class c where relkind = 'r' and relnamespace = 'public'::regnamespace
        and exists (select from pg_attribute where attrelid = c.oid and attname in ('site', 'session'))
        and not (relrowsecurity and relforcerowsecurity)
        """)
            .query(String.class)
            .list();

    assertThat(unguarded).isEmpty();
    assertThat(
            api.database()
                .sql("select tablename from pg_tables where tableowner = 'phaselock_app'")
                .query(String.class)
                .list())
        .isEmpty();
  }

  @Test
  void aQueryThatForgetsTheSiteStillGetsOnlyTheCallersRows() {
    api.finishedSession(north, "s-1");
    api.finishedSession(south, "s-2");
    Caller viewer = new Caller(null, "viewer", Role.VIEWER, List.of(north));

    for (String table :
        List.of("sessions", "starts", "conditions", "sweep_chunks", "trace_chunks", "audit")) {
      Supplier<List<String>> sites =
          () ->
              api.bean(TransactionTemplate.class)
                  .execute(
                      status ->
                          api.bean(JdbcClient.class)
                              .sql("select distinct site from " + table)
                              .query(String.class)
                              .list());
      assertThat(viewer.call(sites)).as(table).containsExactly(north);
      assertThat(sites.get()).as(table + " without a caller").isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "update audit set actor = 'x'",
        "delete from audit",
        "truncate audit",
        "update sweep_chunks set data = ''",
        "delete from sweep_chunks",
        "update amendments set content = ''",
        "alter table sessions disable row level security"
      })
  void theServicesOwnRoleCannotRewriteTheRecord(String statement) throws SQLException {
    try (Connection app = DriverManager.getConnection(api.jdbcUrl(), "phaselock_app", "test");
        Statement sql = app.createStatement()) {
      assertThatThrownBy(() -> sql.execute(statement))
          .isInstanceOfSatisfying(
              SQLException.class, refusal -> assertThat(refusal.getSQLState()).isEqualTo("42501"));
    }
  }

  @Test
  void onlyHealthAndTheDocumentAreOpen() {
    assertThat(api.anonymous().get("~/actuator/health").expect(200).path("status").asString())
        .isEqualTo("UP");
    api.anonymous().get("~/actuator/prometheus").problem(401);
    assertThat(api.anonymous().get("/sessions").header("WWW-Authenticate")).isEqualTo("Bearer");
    assertThat(api.anonymous().get("/sign-in").header("Content-Security-Policy"))
        .startsWith("default-src 'none'");
  }
}
