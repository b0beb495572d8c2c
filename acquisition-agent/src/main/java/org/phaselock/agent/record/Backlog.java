package org.phaselock.agent.record;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.phaselock.agent.link.Answers;
import org.phaselock.agent.link.Uplink;
import org.phaselock.agent.spool.Address;
import org.phaselock.agent.spool.SpooledSession;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

/** Sends the sessions that earlier runs left in the spool. */
public final class Backlog {
  private final Courier courier;
  private final Consumer<String> notices;
  private final BooleanSupplier interrupted;

  public Backlog(Courier courier, Consumer<String> notices, BooleanSupplier interrupted) {
    this.courier = courier;
    this.notices = notices;
    this.interrupted = interrupted;
  }

  /**
   * Sends each spool of this site and server. One whose agent was killed ends as interrupted.
   *
   * @param anyServer whether to send also those of this site that were meant for another address
   * @return how many are left, besides those of running tests
   * @throws IOException if the server is out of reach
   */
  public int flush(boolean anyServer, Consumer<Outcome> delivered) throws IOException {
    int left = 0;
    for (Path file : courier.spools().files()) {
      if (interrupted.getAsBoolean() || !flush(file, anyServer, delivered)) {
        left++;
      }
    }
    return left;
  }

  private boolean flush(Path file, boolean anyServer, Consumer<Outcome> delivered)
      throws IOException {
    SpooledSession session;
    try {
      session = SpooledSession.tryOpen(file, notices);
    } catch (BadInput unreadable) {
      notices.accept(String.valueOf(unreadable.getMessage()));
      return false;
    }
    if (session == null) {
      return true;
    }
    try (session) {
      Address address = session.address();
      boolean ownSite = address.site().equals(courier.connection().site());
      if (!ours(session) && !(anyServer && ownSite)) {
        notices.accept(
            Text.format(
                "%s is for site %s at %s. Send it with that connection file%s.",
                file,
                address.site(),
                address.server(),
                ownSite ? ", or with --any-server if the server has moved" : ""));
        return false;
      }
      session.finish(true);
      return send(session, delivered);
    }
  }

  /**
   * Sends the sessions that have ended, and names those that a later run may still resume. It fails
   * with a notice at worst.
   */
  public void sendEnded() throws IOException {
    for (Path file : courier.spools().files()) {
      if (interrupted.getAsBoolean()) {
        return;
      }
      try (SpooledSession session = SpooledSession.tryOpen(file, notices)) {
        if (session == null || !ours(session)) {
          continue;
        }
        String subject = session.start().details().subject();
        if (session.end() == null) {
          notices.accept(
              Text.format(
                  "An unfinished session of %s is in the spool. Repeat its record command to resume it, or send it as it is with: %s",
                  subject, courier.flushCommand()));
        } else {
          send(
              session,
              outcome ->
                  notices.accept(
                      Text.format(
                          "Also delivered the earlier session %s of %s.",
                          outcome.session(), subject)));
        }
      } catch (BadInput unreadable) {
        notices.accept(String.valueOf(unreadable.getMessage()));
      } catch (IOException down) {
        notices.accept("An earlier session could not be sent. " + down.getMessage());
        return;
      }
    }
  }

  private boolean ours(SpooledSession session) {
    return session.address().equals(courier.addressOf(session.address().session()));
  }

  /** A session that the server refuses must not hold up those after it. */
  private boolean send(SpooledSession session, Consumer<Outcome> delivered) throws IOException {
    try (Uplink uplink = new Uplink(session, courier.dialer(), new LinkNotices(notices))) {
      try {
        delivered.accept(courier.collect(session, uplink.answers(), interrupted));
        return true;
      } catch (IOException failure) {
        if (uplink.answers().reach() != Answers.Reach.FAILED) {
          throw failure;
        }
        notices.accept(String.valueOf(failure.getMessage()));
        return false;
      }
    }
  }
}
