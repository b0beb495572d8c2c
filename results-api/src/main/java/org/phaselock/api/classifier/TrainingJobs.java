package org.phaselock.api.classifier;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.Optional;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Classifier;
import org.phaselock.api.access.Caller;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.database.Where;
import org.phaselock.api.web.Page;
import org.phaselock.api.web.Paging;
import org.phaselock.api.web.Problem;
import org.phaselock.contracts.TrainingJob;
import org.phaselock.contracts.TrainingRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import tools.jackson.databind.json.JsonMapper;

/**
 * The queue of trainings. Whoever runs a job must show signs of life, or the job is queued again.
 * Each change names its attempt, so a runner that was given up for dead can change nothing.
 */
@Repository
@Transactional
class TrainingJobs {
  private static final int MOST_WAITING = 20;
  private static final int MOST_ATTEMPTS = 3;
  private static final int SILENT_SECONDS = 15;
  private static final String ATTEMPT =
      " where id = :id and attempts = :attempt and state = 'RUNNING'";

  private final JdbcClient database;
  private final JsonMapper json;
  private final Classifiers classifiers;
  private final AuditTrail trail;

  TrainingJobs(JdbcClient database, JsonMapper json, Classifiers classifiers, AuditTrail trail) {
    this.database = database;
    this.json = json;
    this.classifiers = classifiers;
    this.trail = trail;
  }

  TrainingJob add(TrainingRequest request) {
    if (database
            .sql("select count(*) from training_jobs where state = 'QUEUED'")
            .query(Long.class)
            .single()
        >= MOST_WAITING) {
      throw Problem.conflict(
          "%d trainings are waiting already. Cancel one, or try again later.", MOST_WAITING);
    }
    TrainingJob job =
        database
            .sql("insert into training_jobs (request, created_by) values (?, ?) returning *")
            .params(json.writeValueAsString(request), Caller.current().name())
            .query(this::job)
            .single();
    trail.record(
        Action.TRAINING_REQUESTED,
        Text.format("Job %d, on %s with %s.", job.id(), request.source(), request.protocol()));
    return job;
  }

  TrainingJob get(long id) {
    return database
        .sql("select * from training_jobs where id = ?")
        .param(id)
        .query(this::job)
        .optional()
        .orElseThrow(() -> Problem.notFound("There is no training job %d.", id));
  }

  /** Newest first. */
  Page<TrainingJob> page(Paging paging) {
    return paging.of(
        new Where()
            .and("id < ?", paging.after(Long::valueOf))
            .between(
                database, "select * from training_jobs", "order by id desc limit " + paging.rows())
            .query(this::job)
            .list(),
        TrainingJob::id);
  }

  TrainingJob cancel(long id) {
    if (database
            .sql(
                "update training_jobs set state = 'CANCELLED' where id = ? and state in ('QUEUED', 'RUNNING')")
            .param(id)
            .update()
        > 0) {
      trail.record(Action.TRAINING_CANCELLED, Text.format("Job %d.", id));
    }
    TrainingJob job = get(id);
    if (job.state() != TrainingJob.State.CANCELLED) {
      throw Problem.conflict("The job has %s, so there is nothing to cancel.", job.state());
    }
    return job;
  }

  /** Queues the jobs whose runners fell silent, or fails them if that keeps happening. */
  void recover() {
    database
        .sql(
            """
        update training_jobs set percent = 0,
          state = case when attempts < :most then 'QUEUED' else 'FAILED' end,
          error = case when attempts >= :most then :error end
        where state = 'RUNNING' and alive_at < now() - make_interval(secs => :seconds)""")
        .param("most", MOST_ATTEMPTS)
        .param("seconds", SILENT_SECONDS)
        .param(
            "error",
            "The server went down each time that it ran this job. See its log, or try fewer subjects.")
        .update();
  }

  /** Starts the oldest job that is waiting. */
  Optional<TrainingJob> claim() {
    return database
        .sql(
            """
        update training_jobs set state = 'RUNNING', attempts = attempts + 1, alive_at = now()
        where id = (select id from training_jobs where state = 'QUEUED' order by id limit 1 for update skip locked)
        returning *""")
        .query(this::job)
        .optional();
  }

  /** Shows a sign of life, and says whether the attempt is still wanted. */
  boolean report(TrainingJob job, int percent) {
    return change(job, "percent = :percent, alive_at = now()").param("percent", percent).update()
        > 0;
  }

  void release(TrainingJob job) {
    change(job, "state = 'QUEUED', percent = 0").update();
  }

  void fail(TrainingJob job, String error) {
    change(job, "state = 'FAILED', error = :error").param("error", error).update();
  }

  /** Stores the model, unless the job was cancelled at the last moment. */
  void succeed(TrainingJob job, Classifier model) {
    if (report(job, 100)) {
      change(job, "state = 'SUCCEEDED', version = :version")
          .param("version", classifiers.store(model, job.createdBy()))
          .update();
    }
  }

  private JdbcClient.StatementSpec change(TrainingJob job, String assignments) {
    return database
        .sql("update training_jobs set " + assignments + ATTEMPT)
        .param("id", job.id())
        .param("attempt", job.attempts());
  }

  private TrainingJob job(ResultSet row, int index) throws SQLException {
    return new TrainingJob(
        row.getLong("id"),
        TrainingJob.State.valueOf(row.getString("state")),
        row.getInt("percent"),
        json.readValue(row.getString("request"), TrainingRequest.class),
        row.getTimestamp("created_at").toInstant(),
        row.getString("created_by"),
        row.getInt("attempts"),
        row.getObject("version", Integer.class),
        row.getString("error"));
  }
}
