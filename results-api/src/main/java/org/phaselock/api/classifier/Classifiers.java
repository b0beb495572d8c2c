package org.phaselock.api.classifier;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Clock;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.api.access.Caller;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.database.Where;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * The versions of the classifier. None is ever changed, and of each setup at most one is active.
 */
@Repository
@Transactional
class Classifiers {
  private static final int CACHED_MODELS = 100;
  private static final String SELECT =
      "select version, exists (select from activations a where a.version = c.version and until is null), created_at, created_by from classifiers c";

  private record Row(int version, boolean active, Instant createdAt, String createdBy) {
    static Row of(ResultSet row, int index) throws SQLException {
      return new Row(
          row.getInt(1), row.getBoolean(2), row.getTimestamp(3).toInstant(), row.getString(4));
    }
  }

  private final Cache<Integer, Classifier> models =
      Caffeine.newBuilder().maximumSize(CACHED_MODELS).build();
  private final JdbcClient database;
  private final JsonMapper json;
  private final AuditTrail trail;
  private final Clock clock;

  Classifiers(JdbcClient database, JsonMapper json, AuditTrail trail, Clock clock) {
    this.database = database;
    this.json = json;
    this.trail = trail;
    this.clock = clock;
  }

  /** Gives its version. */
  int store(Classifier model, String createdBy) {
    int version =
        database
            .sql(
                "insert into classifiers (created_at, created_by, model) values (?, ?, ?) returning version")
            .params(now(), createdBy, json.writeValueAsString(model))
            .query(Integer.class)
            .single();
    record(Action.CLASSIFIER_STORED, version, model);
    return version;
  }

  /** The names of files and sessions are left out for callers who see only some sites. */
  Classifier model(int version) {
    Classifier model = models.get(version, this::load);
    return Caller.current().role().seesEverySite() ? model : model.withoutSources();
  }

  private Classifier load(int version) {
    return json.readValue(
        database
            .sql("select model from classifiers where version = ?")
            .param(version)
            .query(String.class)
            .optional()
            .orElseThrow(() -> notFound(version)),
        Classifier.class);
  }

  ClassifierView get(int version) {
    return view(
        database
            .sql(SELECT + " where version = ?")
            .param(version)
            .query(Row::of)
            .optional()
            .orElseThrow(() -> notFound(version)));
  }

  /** Newest first. */
  Page<ClassifierView> page(Paging paging) {
    List<Row> rows =
        new Where()
            .and("version < ?", paging.after(Integer::valueOf))
            .between(database, SELECT, "order by version desc limit " + paging.rows())
            .query(Row::of)
            .list();
    return paging.of(rows, Row::version).map(this::view);
  }

  private ClassifierView view(Row row) {
    return ClassifierView.of(
        row.version(), row.active(), row.createdAt(), row.createdBy(), model(row.version()));
  }

  /** It takes the place of the active classifier of the same setup. */
  void activate(int version) {
    Classifier model = model(version);
    database.sql("lock table activations in exclusive mode").update();
    List<Integer> active = active();
    if (!active.contains(version)) {
      active.stream()
          .filter(other -> model(other).setup().equals(model.setup()))
          .forEach(this::deactivate);
      database
          .sql("insert into activations (version, since) values (?, ?)")
          .params(version, now())
          .update();
      record(Action.CLASSIFIER_ACTIVATED, version, model);
    }
  }

  void deactivate(int version) {
    Classifier model = model(version);
    if (database
            .sql("update activations set until = ? where version = ? and until is null")
            .params(now(), version)
            .update()
        > 0) {
      record(Action.CLASSIFIER_DEACTIVATED, version, model);
    }
  }

  List<Integer> active() {
    return database
        .sql("select version from activations where until is null")
        .query((row, index) -> row.getInt(1))
        .list();
  }

  List<Integer> activeAt(Instant time) {
    return database
        .sql(
            "select version from activations where tstzrange(since, greatest(since, coalesce(until, 'infinity'))) @> ?::timestamptz")
        .param(time.atOffset(ZoneOffset.UTC))
        .query((row, index) -> row.getInt(1))
        .list();
  }

  private void record(Action action, int version, Classifier model) {
    trail.record(
        action,
        Text.format(
            "Version %d, for %s. %s",
            version, model.origin().protocol(), model.origin().statement()));
  }

  private OffsetDateTime now() {
    return clock.instant().atOffset(ZoneOffset.UTC);
  }

  private static Problem notFound(int version) {
    return Problem.notFound("There is no classifier with the version %d.", version);
  }
}
