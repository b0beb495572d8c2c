package org.phaselock.agent.link;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.link.Answers.Reach;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/**
 * Sends what is in a spool on a thread of its own, through any number of outages, until the server
 * gives its results. The recording never waits for it. A sweep that may not have arrived is sent
 * again; the server counts none twice.
 */
public final class Uplink implements AutoCloseable {
  private static final Duration RETRY = Duration.ofMillis(500);
  private static final Duration RETRY_LOCKED_OUT = Duration.ofSeconds(5);
  private static final Duration IDLE = Duration.ofMillis(250);
  private static final int SWEEPS_BETWEEN_LISTENING = 128;

  private final SpooledSession session;
  private final Broker.Dialer dialer;
  private final Listener listener;
  private final Answers answers = new Answers();

  /** Of each condition. Later sweeps were taken while its stop was on the way, and stay here. */
  private final int[] lastWanted;

  private volatile @Nullable Broker broker;
  private volatile boolean closed;

  /** How many of the spool's first sweeps the broker is known to hold, or not to want. */
  private int stored;

  /** Hears the news on the link's thread, and must not keep it waiting. */
  public interface Listener {
    /** Called before {@link Answers} shows the answer. */
    void answered(StopsMessage answer);

    void reachChanged(Reach from, Reach to, String problem);
  }

  public Uplink(SpooledSession session, Broker.Dialer dialer, Listener listener) {
    this.session = session;
    this.dialer = dialer;
    this.listener = listener;
    this.lastWanted = new int[session.start().plan().conditions().size()];
    Arrays.fill(lastWanted, Integer.MAX_VALUE);
    // Never interrupted, which would close the spool; it holds nothing that must be saved.
    Thread thread = new Thread(this::run, "uplink");
    thread.setDaemon(true);
    thread.start();
  }

  public Answers answers() {
    return answers;
  }

  /** Says that the spool has grown. */
  public void wake() {
    Broker current = broker;
    if (current != null) {
      current.wake();
    }
  }

  private boolean done() {
    return closed || answers.results() != null || answers.reach() == Reach.FAILED;
  }

  private void run() {
    while (!done()) {
      try (Broker dialled = dialer.dial(session.address().session(), session.start())) {
        broker = dialled;
        reach(Reach.CONNECTED, "");
        converse(dialled);
      } catch (IOException down) {
        reach(Reach.UNREACHABLE, String.valueOf(down.getMessage()));
        answers.await(RETRY, this::done);
      } catch (BadInput refused) {
        reach(Reach.LOCKED_OUT, String.valueOf(refused.getMessage()));
        answers.await(RETRY_LOCKED_OUT, this::done);
      } catch (RuntimeException broken) {
        reach(Reach.FAILED, "The session cannot be sent: " + broken.getMessage());
      } finally {
        broker = null;
      }
    }
  }

  private void reach(Reach to, String problem) {
    Reach from = answers.reach();
    if (from != to && !closed) {
      listener.reachChanged(from, to, problem);
    }
    answers.reach(to, problem);
  }

  private void converse(Broker to) throws IOException {
    Pass pass = new Pass(stored);
    try {
      while (!done()) {
        Pass current = pass;
        current.sendSome(to);
        to.receive(current.caughtUp ? IDLE : Duration.ZERO, answer -> hear(answer, current));
        if (current.repeatWanted) {
          // A server that keeps asking must not be flooded.
          answers.await(RETRY, this::done);
          to.send(session.start(), () -> {});
          pass = new Pass(0);
        }
      }
    } finally {
      stored = pass.confirmed.get();
    }
  }

  private void hear(StopsMessage answer, Pass pass) {
    if (answer instanceof StopsMessage.Stop stop
        && (stop.condition() < 0 || stop.condition() >= pass.sent.length)) {
      return;
    }
    listener.answered(answer);
    if (answer instanceof StopsMessage.Stop stop) {
      lastWanted[stop.condition()] = stop.sweeps();
      answers.headway();
    } else if (answer instanceof StopsMessage.Progress) {
      answers.headway();
    } else if (answer instanceof StopsMessage.Results results) {
      answers.finish(results);
    } else if (answer instanceof StopsMessage.Refusal refusal) {
      reach(Reach.FAILED, "The server refuses this session. " + refusal.reason());
    } else if (answer instanceof StopsMessage.Resend) {
      // Until this pass has asked, the request is an answer to an earlier one.
      pass.repeatWanted = pass.asked;
    }
  }

  @Override
  public void close() {
    closed = true;
    wake();
  }

  /** One walk through the spool, from its first sweep. */
  private final class Pass {
    private final SpooledSession.Sweeps sweeps = session.sweeps();
    private final int[] sent = new int[lastWanted.length];
    private final AtomicInteger confirmed;
    private final int alreadyStored;
    private int read;
    private boolean caughtUp;
    private boolean asked;
    private boolean endSent;
    private boolean repeatWanted;
    private long lastAskedNanos = System.nanoTime();

    Pass(int alreadyStored) {
      this.alreadyStored = alreadyStored;
      this.confirmed = new AtomicInteger(alreadyStored);
    }

    void sendSome(Broker to) throws IOException {
      // Read first: once there is an end, no sweep can follow those in the spool.
      SweepsMessage.End end = session.end();
      caughtUp = false;
      for (int i = 0; i < SWEEPS_BETWEEN_LISTENING && !caughtUp; i++) {
        Sweep sweep = nextSweep();
        if (sweep == null) {
          caughtUp = true;
        } else if (sweep.number() <= lastWanted[sweep.condition()]) {
          sent[sweep.condition()]++;
          int through = ++read;
          if (through > alreadyStored) {
            to.send(new SweepsMessage.Data(sweep), () -> confirmed.set(through));
          }
        } else {
          read++;
        }
      }
      boolean ending = caughtUp && end != null;
      long now = System.nanoTime();
      if ((ending && !endSent) || now - lastAskedNanos > SweepsMessage.Heartbeat.EVERY.toNanos()) {
        List<Integer> counts = Arrays.stream(sent).boxed().toList();
        to.send(
            end != null && caughtUp
                ? new SweepsMessage.End(counts, end.interrupted())
                : new SweepsMessage.Heartbeat(counts),
            () -> {});
        endSent = ending;
        asked = true;
        lastAskedNanos = now;
      }
    }

    private @Nullable Sweep nextSweep() {
      try {
        return sweeps.next();
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable.getMessage(), unreadable);
      }
    }
  }
}
