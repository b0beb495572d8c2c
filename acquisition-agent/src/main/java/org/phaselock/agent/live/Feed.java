package org.phaselock.agent.live;

import java.io.IOException;
import java.util.List;
import org.phaselock.analysis.sweep.Channel;

/** The decoder of one connection to an amplifier. It knows its channels once it is made. */
interface Feed {
  List<Channel> channels();

  /**
   * Decodes until the stream ends.
   *
   * @throws java.net.ProtocolException where the bytes stop making sense
   */
  void decodeInto(Timeline timeline) throws IOException;

  /** Greets an amplifier's software on a new connection. */
  interface Dialect {
    Feed greet(Wire wire) throws IOException;
  }
}
