package org.phaselock.api.classifier;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.classifier.Origin;
import org.phaselock.analysis.classifier.Setup;
import org.phaselock.analysis.classifier.SubjectRecording;
import org.phaselock.analysis.classifier.Training;
import org.phaselock.analysis.classifier.TrainingData;
import org.phaselock.analysis.cohort.Cohort;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.api.access.Caller;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.database.Where;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.sweep.StoredSweeps;
import org.phaselock.contracts.TrainingRequest;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Service;
import org.springframework.transaction.support.TransactionTemplate;

/** Finds the recordings that a request for training names. */
@Service
class TrainingSets {
  private final JdbcClient database;
  private final TransactionTemplate transactions;
  private final Sessions sessions;
  private final Plans plans;
  private final StoredSweeps sweeps;

  TrainingSets(
      JdbcClient database,
      TransactionTemplate transactions,
      Sessions sessions,
      Plans plans,
      StoredSweeps sweeps) {
    this.database = database;
    this.transactions = transactions;
    this.sessions = sessions;
    this.plans = plans;
    this.sweeps = sweeps;
  }

  /** Refuses a request that cannot be trained on. It reads no sweeps. */
  TrainingData of(TrainingRequest request) {
    return request
        .cohort()
        .map(Cohort::data)
        .orElseGet(() -> transactions.execute(status -> stored(request)));
  }

  private TrainingData stored(TrainingRequest request) {
    List<Session> people = newest(request, false);
    boolean simulated = people.isEmpty();
    List<StoredRecording> responding = recordings(simulated ? newest(request, true) : people);
    BadInput.require(
        !responding.isEmpty(),
        "No session of `%s` can be trained on. It takes those that are FINISHED with a PRESENT verdict, unless a review rejects it.",
        request.protocol());
    String condition =
        Training.chooseCondition(
            responding.stream().map(r -> r.plan().condition().name()).distinct().sorted().toList(),
            request.condition());
    List<StoredRecording> named =
        responding.stream().filter(r -> r.plan().condition().name().equals(condition)).toList();
    // A protocol may have been edited under the same name, or differ between sites.
    List<StoredRecording> alike =
        Collections.max(
            named.stream()
                .collect(
                    Collectors.groupingBy(
                        r -> Setup.of(r.plan()), LinkedHashMap::new, Collectors.toList()))
                .values(),
            Comparator.comparingInt(List::size));
    Training.commonSetup(alike);
    String description =
        Text.format(
            "%,d sessions of %,d %ssubjects%s",
            alike.size(),
            alike.stream().map(StoredRecording::subject).distinct().count(),
            request.ageGroup() == null
                ? ""
                : request.ageGroup().name().toLowerCase(Locale.ROOT) + " ",
            alike.size() == named.size()
                ? ""
                : Text.format(
                    ", leaving out %,d with other settings", named.size() - alike.size()));
    return new TrainingData(
        alike,
        new Origin(
            Origin.Kind.SESSIONS,
            simulated,
            request.protocol(),
            description,
            alike.stream().map(r -> name(r.session)).toList()));
  }

  private List<Session> newest(TrainingRequest request, boolean simulated) {
    return new Where()
            .and("protocol = ?", Optional.of(request.protocol()))
            .and("simulated = ?", Optional.of(simulated))
            .and("age_group = ?", Optional.ofNullable(request.ageGroup()).map(AgeGroup::name))
            .between(
                database,
                """
            select site, id from (
              select * from sessions
              where state = 'FINISHED' and review is distinct from 'REJECTED'
                and exists (select from conditions where session = number and verdict = 'PRESENT')
            ) as responding""",
                "order by started_at desc, number desc limit " + Training.MOST_RECORDINGS)
            .query((row, index) -> new SessionKey(row.getString(1), row.getString(2)))
            .list()
            .stream()
            .map(sessions::find)
            .flatMap(Optional::stream)
            .toList();
  }

  /** A subject goes by one of their sessions, since a job's error outlives an erasure. */
  private List<StoredRecording> recordings(List<Session> found) {
    Map<List<String>, String> subjects = new HashMap<>();
    List<StoredRecording> recordings = new ArrayList<>();
    for (Session session : found) {
      String subject =
          subjects.computeIfAbsent(
              List.of(session.key().site(), session.details().subject()),
              key -> "the subject of " + name(session));
      session
          .positionsWith(Verdict.PRESENT)
          .forEach(position -> recordings.add(new StoredRecording(subject, session, position)));
    }
    return recordings;
  }

  private static String name(Session session) {
    return session.key().site() + "/" + session.key().id();
  }

  private final class StoredRecording implements SubjectRecording {
    private final String subject;
    private final Session session;
    private final int position;
    private final ConditionPlan plan;

    StoredRecording(String subject, Session session, int position) {
      this.subject = subject;
      this.session = session;
      this.position = position;
      plan = plans.of(session).conditions().get(position);
    }

    @Override
    public String subject() {
      return subject;
    }

    @Override
    public ConditionPlan plan() {
      return plan;
    }

    @Override
    public int accepted() {
      return session.condition(position).result().accepted();
    }

    @Override
    public void read(Consumer<Sweep> reader) {
      Caller.SYSTEM.run(() -> sweeps.read(session, position, reader));
    }
  }
}
