package org.phaselock.agent.record;

import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.phaselock.agent.link.Answers;
import org.phaselock.agent.link.Answers.Reach;
import org.phaselock.agent.link.Uplink;
import org.phaselock.agent.monitor.Display;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.agent.stop.StopSignal;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.sweep.Sweep;

/** Runs one test, from its first sweep to the server's results. */
public final class Recorder {
  private static final Duration FIRST_CONTACT = Duration.ofSeconds(10);
  private static final Duration LAST_VERDICTS = Duration.ofSeconds(1);
  private static final long LOOK_NANOS = Duration.ofMillis(100).toNanos();

  private final Courier courier;
  private final Display display;
  private final StopSignal signal;
  private final BooleanSupplier interrupted;

  public Recorder(
      Courier courier, Display display, StopSignal signal, BooleanSupplier interrupted) {
    this.courier = courier;
    this.display = display;
    this.signal = signal;
    this.interrupted = interrupted;
  }

  /**
   * Records until no condition wants sweeps, the input ends or the operator interrupts. If the
   * input or the disk fails, the sweeps before that are delivered, and then the failure is thrown.
   */
  public void record(Input input, Request request, Consumer<Outcome> delivered) throws IOException {
    // A file that does not fit the protocol is refused here, before the server hears of it.
    while (!input.live() && input.peek() == null && !input.ended()) {
      if (interrupted.getAsBoolean()) {
        throw new IOException("Interrupted before the first sweep. No session was made.");
      }
    }
    try (SpooledSession session = new Resumption(courier, input, request, display::notice).open()) {
      Conditions conditions = new Conditions(session, signal, display::notice);
      try (Uplink uplink = new Uplink(session, courier.dialer(), conditions)) {
        Answers answers = uplink.answers();
        if (!input.live()) {
          requireWelcome(session, answers);
        }
        try {
          take(input, request, session, conditions, uplink);
        } catch (IOException | RuntimeException failure) {
          end(input, session, conditions, uplink, true);
          try {
            delivered.accept(courier.collect(session, answers, () -> true).with(input.caveats()));
          } catch (IOException | BadInput undelivered) {
            display.notice(String.valueOf(undelivered.getMessage()));
          }
          throw failure;
        }
        end(input, session, conditions, uplink, interrupted.getAsBoolean() && conditions.anyOpen());
        if (answers.reach() == Reach.UNREACHABLE && !interrupted.getAsBoolean()) {
          display.notice(
              Text.format(
                  "The recording has ended. Waiting up to %,d s for the server.",
                  courier.patience().toSeconds()));
        }
        delivered.accept(courier.collect(session, answers, interrupted).with(input.caveats()));
      } finally {
        conditions.stopAll();
      }
    }
  }

  /** A file can be played again, so a refused connection file ends its test at once. */
  private void requireWelcome(SpooledSession session, Answers answers) throws IOException {
    answers.await(
        FIRST_CONTACT, () -> answers.reach() != Reach.UNKNOWN || interrupted.getAsBoolean());
    if (answers.reach() == Reach.LOCKED_OUT) {
      if (session.taken() == 0) {
        session.delete();
      }
      throw new BadInput("%s", answers.problem());
    }
  }

  private void take(
      Input input, Request request, SpooledSession session, Conditions conditions, Uplink uplink)
      throws IOException {
    EarlierSweeps earlier =
        new EarlierSweeps(session, input.repeats(), request.details().startedAt());
    Player player = new Player(input, request.speed(), earlier::contains);
    long lookedNanos = System.nanoTime() - LOOK_NANOS;
    while (session.end() == null
        && conditions.anyOpen()
        && uplink.answers().reach() != Reach.FAILED
        && !interrupted.getAsBoolean()) {
      List<Sweep> due = player.next();
      if (due == null) {
        return;
      }
      List<Sweep> wanted = new ArrayList<>();
      for (Sweep sweep : due) {
        if (conditions.admit(sweep)) {
          wanted.add(earlier.place(sweep));
        }
      }
      if (!wanted.isEmpty()) {
        session.take(wanted);
        uplink.wake();
      }
      if (System.nanoTime() - lookedNanos >= LOOK_NANOS) {
        lookedNanos = System.nanoTime();
        look(input, conditions, uplink.answers());
      }
    }
  }

  private void look(Input input, Conditions conditions, Answers answers) {
    if (answers.reach() == Reach.LOCKED_OUT) {
      display.noticeOnce(answers.problem() + " Recording goes on, into the spool.");
    }
    if (input.live() && answers.reach() != Reach.CONNECTED) {
      conditions.stopFull();
    }
    display.update(input.quality(), conditions.progress());
  }

  /**
   * A subject's sound stops now, with the verdicts that come in a moment. A file's signals wait.
   */
  private void end(
      Input input,
      SpooledSession session,
      Conditions conditions,
      Uplink uplink,
      boolean brokenOff) {
    session.finish(brokenOff);
    uplink.wake();
    if (input.live() && !brokenOff) {
      Answers answers = uplink.answers();
      answers.await(
          LAST_VERDICTS, () -> conditions.allStopped() || answers.reach() != Reach.CONNECTED);
    }
    if (input.live() || brokenOff) {
      conditions.stopAll();
    }
    display.conclude(input.quality());
  }
}
