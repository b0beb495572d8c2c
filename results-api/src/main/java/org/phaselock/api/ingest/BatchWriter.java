package org.phaselock.api.ingest;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.phaselock.analysis.BadInput;
import org.phaselock.api.audit.Action;
import org.phaselock.api.audit.AuditTrail;
import org.phaselock.api.audit.SessionKey;
import org.phaselock.api.broker.Broker;
import org.phaselock.api.erasure.Erasures;
import org.phaselock.api.session.Plans;
import org.phaselock.api.session.Session;
import org.phaselock.api.session.Sessions;
import org.phaselock.api.setaside.SetAsideMessages;
import org.phaselock.api.sweep.StoredSweeps;
import org.phaselock.api.sweep.SweepBatch;
import org.phaselock.api.trace.TraceBatch;
import org.phaselock.api.trace.Traces;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.ModelsMessage;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.Topic;
import org.springframework.stereotype.Service;
import org.springframework.transaction.annotation.Transactional;

/**
 * Applies messages to their sessions in one transaction. Each topic is in order but may lead or lag
 * the others, and any message may come again, so every step is idempotent.
 */
@Service
class BatchWriter {
  /** What a committed batch leaves to do and to count. */
  record Written(List<Broker.Message> answers, int sweeps) {}

  private final Sessions sessions;
  private final Plans plans;
  private final StoredSweeps sweeps;
  private final Traces traces;
  private final Erasures erasures;
  private final SetAsideMessages setAside;
  private final Sealer sealer;
  private final AuditTrail trail;

  BatchWriter(
      Sessions sessions,
      Plans plans,
      StoredSweeps sweeps,
      Traces traces,
      Erasures erasures,
      SetAsideMessages setAside,
      Sealer sealer,
      AuditTrail trail) {
    this.sessions = sessions;
    this.plans = plans;
    this.sweeps = sweeps;
    this.traces = traces;
    this.erasures = erasures;
    this.setAside = setAside;
    this.sealer = sealer;
    this.trail = trail;
  }

  @Transactional
  Written write(List<Received> messages) {
    Batch batch =
        new Batch(
            sessions.lockAll(messages.stream().map(Received::key).collect(Collectors.toSet())));
    for (Received message : messages) {
      try {
        batch.apply(message);
      } catch (BadInput e) {
        setAside.add(message.key(), message.setAside(e));
      }
    }
    return batch.finish();
  }

  private final class Batch {
    private final Map<SessionKey, Session> known;
    private final Set<SessionKey> wereSealed = new HashSet<>();
    private final Set<SessionKey> awaitResults = new HashSet<>();
    private final SweepBatch newSweeps = new SweepBatch();
    private final TraceBatch newPoints = new TraceBatch();
    private final List<Broker.Message> answers = new ArrayList<>();

    Batch(Map<SessionKey, Session> known) {
      this.known = known;
      known.values().stream()
          .filter(session -> session.recordHash() != null)
          .forEach(session -> wereSealed.add(session.key()));
    }

    void apply(Received message) {
      Object content = message.content();
      Session session = known.get(message.key());
      if (content instanceof RuntimeException unreadable) {
        setAside.add(message.key(), message.setAside(unreadable));
      } else if (content instanceof SetAside byAnotherService) {
        setAside.list(message.key(), byAnotherService);
      } else if (session != null) {
        apply(session, message);
      } else if (content instanceof SweepsMessage.Start start) {
        create(message, start);
      } else if (content instanceof Opened opened) {
        create(message, opened.start());
      } else if (content instanceof ModelsMessage.Closed) {
        answer(message, erasures.includes(message.key()) ? erased() : new StopsMessage.Resend());
      }
    }

    private void create(Received message, SweepsMessage.Start start) {
      if (erasures.includes(message.key())) {
        answer(message, erased());
      } else {
        known.put(message.key(), sessions.create(message.key(), message.partition(), start));
        trail.record(Action.SESSION_STARTED, message.key(), null);
      }
    }

    private void apply(Session session, Received message) {
      Object content = message.content();
      if (content instanceof SweepsMessage.Data data) {
        newSweeps.add(session, plans.of(session), data.sweep(), message.bytes());
      } else if (content instanceof DetectionsMessage.Progress progress) {
        newPoints.add(session, progress.condition(), progress.trace());
        session.advance(progress.condition(), progress.result());
      } else if (content instanceof SweepsMessage.Start start) {
        restart(session, message, start);
      } else if (content instanceof SweepsMessage.End && session.isConcluded()) {
        // All of the agent's sweeps lie ahead of its end, so what is missing now is lost.
        if (session.isFinal() || session.isReadyToSeal()) {
          awaitResults.add(session.key());
        } else {
          answer(message, new StopsMessage.Resend());
        }
      } else if (Topic.kindOf(message.topic()) == Topic.MODELS) {
        applyModels(session, content);
      }
    }

    /** A session's life is read from the models topic alone, where its steps are in order. */
    private void applyModels(Session session, Object content) {
      if (content instanceof ModelsMessage.Tracked tracked) {
        session.advance(tracked.condition(), tracked.tracking());
      } else if (content instanceof ModelsMessage.Closed closed) {
        session.conclude(closed);
        awaitResults.add(session.key());
      } else if (content instanceof Opened) {
        session.resume();
      } else if (content instanceof Refused refused) {
        session.refuse(refused.reason());
      }
    }

    private void restart(Session session, Received message, SweepsMessage.Start start) {
      if (!start.equals(plans.startOf(session))) {
        String reason = "Another session of this site has this id. Record again under a new one.";
        answer(message, new StopsMessage.Refusal(reason));
        throw new BadInput(reason);
      }
      session.receivedOn(message.partition());
    }

    private void answer(Received message, StopsMessage answer) {
      answers.add(toAgent(message.key(), message.partition(), answer));
    }

    Written finish() {
      sweeps.store(newSweeps);
      traces.store(newPoints);
      for (Session session : known.values()) {
        if (wereSealed.contains(session.key()) && session.recordHash() == null) {
          trail.record(Action.SESSION_RESUMED, session.key(), null);
        }
        boolean sealed = sealer.sealIfReady(session);
        if (session.isFinal() && (sealed || awaitResults.contains(session.key()))) {
          answers.add(
              toAgent(
                  session.key(),
                  session.partition(),
                  new StopsMessage.Results(session.state(), session.reports())));
        }
      }
      return new Written(answers, newSweeps.size());
    }
  }

  private static StopsMessage erased() {
    return new StopsMessage.Refusal("An administrator erased this session. Delete its spool.");
  }

  private static Broker.Message toAgent(SessionKey key, int partition, StopsMessage message) {
    return new Broker.Message(Topic.STOPS, key, partition, StopsMessage.CODEC.encode(message));
  }
}
