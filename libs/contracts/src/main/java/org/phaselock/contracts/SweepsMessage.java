package org.phaselock.contracts;

import java.time.Duration;
import java.util.List;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;

/**
 * A message on a site's sweeps topic, keyed by the session's id. An agent sends {@link Start}, each
 * sweep, a {@link Heartbeat} now and then, and {@link End}. It may send any of them again at any
 * time: nothing counts twice.
 */
public sealed interface SweepsMessage {
  Codec<SweepsMessage> CODEC =
      Codec.of(
          SweepsMessage.class, org.phaselock.contracts.wire.SweepsMessage.getDefaultInstance());

  /** Opens a session. Sent again, it must be equal, and the server repeats its stops. */
  record Start(SessionPlan plan, SessionDetails details) implements SweepsMessage {}

  /** The next sweep of its condition, accepted or rejected. */
  record Data(Sweep sweep) implements SweepsMessage {}

  /**
   * Says that the agent is alive, also while no stimulus plays. It need not be spooled.
   *
   * @param sweepsSent ahead of this message, for each condition
   */
  record Heartbeat(List<Integer> sweepsSent) implements SweepsMessage {
    public static final Duration EVERY = Duration.ofSeconds(5);
  }

  /**
   * Says that no more sweeps come. The server answers each one with {@link StopsMessage.Results},
   * or with {@link StopsMessage.Resend} if it lacks some of them.
   *
   * @param sweepsSent for each condition
   * @param interrupted whether the operator broke the session off
   */
  record End(List<Integer> sweepsSent, boolean interrupted) implements SweepsMessage {}

  /** From results-api: a clinician ends the session here. */
  record StopRequest() implements SweepsMessage {}

  /**
   * From detection-service: the agent has been quiet for a while. From results-api: asks whether
   * the session is still known, and gets {@link Refused} if not.
   */
  record Silence() implements SweepsMessage {}
}
