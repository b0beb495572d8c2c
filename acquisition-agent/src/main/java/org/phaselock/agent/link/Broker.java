package org.phaselock.agent.link;

import java.io.IOException;
import java.time.Duration;
import java.util.function.Consumer;
import org.phaselock.contracts.StopsMessage;
import org.phaselock.contracts.SweepsMessage;

/**
 * One connection to the server for one session. After any failure it is closed and another is made.
 * One thread uses it, except for {@link #wake}.
 */
public interface Broker extends AutoCloseable {
  /** Connects, and returns once the broker holds the session's start. */
  interface Dialer {
    /** Throws {@link org.phaselock.analysis.BadInput} if the credential is refused. */
    Broker dial(String session, SweepsMessage.Start start) throws IOException;
  }

  /** Sends in order, and runs {@code stored} on any thread once the broker holds the message. */
  void send(SweepsMessage message, Runnable stored) throws IOException;

  /** Hands over the session's answers, waiting for some if there are none. */
  void receive(Duration patience, Consumer<StopsMessage> answers) throws IOException;

  /** Cuts the current or the next wait for answers short. */
  void wake();

  @Override
  void close();
}
