package org.phaselock.agent.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.phaselock.agent.link.Broker;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.ConditionReport;
import org.phaselock.contracts.SessionState;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/** Answers an agent as the platform does, in memory, and fails when a test tells it to. */
final class MemoryServer implements Broker.Dialer {
  volatile boolean down;
  volatile boolean lockedOut;
  volatile boolean refusing;

  /** The chance that a message breaks the connection, before or after it is stored. */
  volatile double breaks;

  /** The sweep, counted as they arrive, at which the server loses all that it confirmed. */
  volatile int forgetsAt = -1;

  private final Map<String, Session> sessions = new LinkedHashMap<>();
  private final Random random = new Random(1);
  private int arrived;

  static final class Session {
    final SweepsMessage.Start start;
    final List<Sweep> sweeps = new ArrayList<>();
    private final SessionAnalysis analysis;
    private final int[] held;
    SessionState state = SessionState.RECORDING;

    Session(SweepsMessage.Start start) {
      this.start = start;
      analysis = new SessionAnalysis(start.plan());
      held = new int[start.plan().conditions().size()];
    }
  }

  synchronized List<Session> sessions() {
    return List.copyOf(sessions.values());
  }

  synchronized int arrived() {
    return arrived;
  }

  @Override
  public Broker dial(String id, SweepsMessage.Start start) throws IOException {
    BadInput.require(!lockedOut, "The server refuses the credential.");
    BlockingQueue<StopsMessage> answers = new LinkedBlockingQueue<>();
    take(id, start, answers);
    return new Broker() {
      @Override
      public void send(SweepsMessage message, Runnable stored) throws IOException {
        maybeBreak();
        take(id, message, answers);
        maybeBreak();
        stored.run();
      }

      @Override
      public void receive(Duration patience, Consumer<StopsMessage> listener) {
        if (answers.isEmpty() && !patience.isZero()) {
          LockSupport.parkNanos(1_000_000);
        }
        for (StopsMessage answer; (answer = answers.poll()) != null; ) {
          listener.accept(answer);
        }
      }

      @Override
      public void wake() {}

      @Override
      public void close() {}
    };
  }

  private synchronized void maybeBreak() throws IOException {
    if (random.nextDouble() < breaks) {
      throw new IOException("The server cannot be reached (it broke off).");
    }
  }

  private synchronized void take(String id, SweepsMessage message, Queue<StopsMessage> answers)
      throws IOException {
    if (down) {
      throw new IOException("The server cannot be reached (it is down).");
    }
    if (refusing) {
      answers.add(new StopsMessage.Refusal("It is too large."));
      return;
    }
    if (message instanceof SweepsMessage.Data && ++arrived == forgetsAt) {
      sessions.clear();
    }
    if (message instanceof SweepsMessage.Start start) {
      Session known = sessions.computeIfAbsent(id, key -> new Session(start));
      assertThat(start).isEqualTo(known.start);
      IntStream.range(0, known.held.length)
          .forEach(condition -> stopIfFinished(known, condition, answers));
    }
    Session session = sessions.get(id);
    if (message instanceof SweepsMessage.Data data && session != null) {
      Sweep sweep = data.sweep();
      if (sweep.number() == session.held[sweep.condition()] + 1) {
        session.held[sweep.condition()]++;
        session.sweeps.add(sweep);
        session.analysis.accept(sweep);
        stopIfFinished(session, sweep.condition(), answers);
      }
    } else if (message instanceof SweepsMessage.End end) {
      answers.add(session == null ? new StopsMessage.Resend() : finish(session, end));
    }
  }

  private static void stopIfFinished(Session session, int index, Queue<StopsMessage> answers) {
    var condition = session.analysis.condition(index);
    if (condition.finished()) {
      answers.add(new StopsMessage.Stop(index, condition.verdict(), condition.sweepsSeen()));
    }
  }

  private static StopsMessage finish(Session session, SweepsMessage.End end) {
    if (IntStream.range(0, session.held.length)
        .anyMatch(c -> session.held[c] < end.sweepsSent().get(c))) {
      return new StopsMessage.Resend();
    }
    session.analysis.end(end.interrupted() ? Ending.INTERRUPTED : Ending.SOURCE_ENDED);
    session.state = end.interrupted() ? SessionState.INTERRUPTED : SessionState.FINISHED;
    return new StopsMessage.Results(
        session.state,
        session.analysis.results().stream()
            .map(result -> new ConditionReport(result, null))
            .toList());
  }
}
