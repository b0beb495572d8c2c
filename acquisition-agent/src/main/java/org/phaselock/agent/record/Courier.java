package org.phaselock.agent.record;

import java.io.IOException;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.phaselock.agent.link.Answers;
import org.phaselock.agent.link.Broker;
import org.phaselock.agent.spool.Address;
import org.phaselock.agent.spool.SpoolFolder;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.contracts.Connection;
import org.phaselock.contracts.StopsMessage;

/**
 * Takes spooled sessions to one server.
 *
 * @param patience how long to wait for the server once a session has ended
 * @param flushCommand what the operator can type to send the spools later
 */
public record Courier(
    Connection connection,
    Broker.Dialer dialer,
    SpoolFolder spools,
    Duration patience,
    String flushCommand) {
  private static final Duration AFTER_INTERRUPTION = Duration.ofSeconds(15);

  /** A server that answered this recently is at work on the session, whatever the patience. */
  private static final Duration AT_WORK = Duration.ofSeconds(10);

  private static final Duration FOR_EVER = Duration.ofDays(36_500);

  /** One that waits only for a server that is at work. */
  public Courier hurried() {
    return new Courier(connection, dialer, spools, Duration.ZERO, flushCommand);
  }

  Address addressOf(String session) {
    return new Address(connection.broker().servers(), connection.site(), session);
  }

  /**
   * Waits for the results of a session that has ended, and then removes its spool.
   *
   * @throws IOException if they do not come; the spool stays
   * @throws BadInput if the server refuses the connection file; the spool stays
   */
  Outcome collect(SpooledSession session, Answers answers, BooleanSupplier interrupted)
      throws IOException {
    long began = System.nanoTime();
    answers.await(patience, () -> answers.settled() || interrupted.getAsBoolean());
    answers.await(
        FOR_EVER,
        () -> answers.settled() || interrupted.getAsBoolean() || !answers.atWork(began, AT_WORK));
    if (interrupted.getAsBoolean()) {
      answers.await(
          AFTER_INTERRUPTION,
          () -> answers.settled() || answers.reach() == Answers.Reach.UNREACHABLE);
    }
    StopsMessage.Results results = answers.results();
    if (results != null) {
      session.delete();
      return new Outcome(session.address().session(), session.start(), results);
    }
    String message =
        Text.format(
            "%s The session's %,d sweeps are safe in %s. Send them later with: %s",
            answers.problem().isEmpty()
                ? "The server has not given its results."
                : answers.problem(),
            session.taken(),
            session.path(),
            flushCommand);
    if (answers.reach() == Answers.Reach.LOCKED_OUT) {
      throw new BadInput("%s", message);
    }
    throw new IOException(message);
  }
}
