package org.phaselock.contracts;

import java.util.List;
import org.phaselock.analysis.session.Ending;

/**
 * A message on a site's models topic, keyed by the session's id. It also carries each step of a
 * session's life, so that those are in order. After a crash the latest messages come again.
 */
public sealed interface ModelsMessage
    permits Opened, Refused, SetAside, ModelsMessage.Tracked, ModelsMessage.Closed {
  Codec<ModelsMessage> CODEC =
      Codec.of(
          ModelsMessage.class, org.phaselock.contracts.wire.ModelsMessage.getDefaultInstance());

  /** A condition's pitch tracking so far. The one with the most points is the latest. */
  record Tracked(int condition, Tracking tracking) implements ModelsMessage {}

  /**
   * A session's results. The first that is not provisional is final. It may be repeated for each
   * later start or end.
   *
   * @param ending of the conditions that had not finished by themselves
   * @param provisional whether the agent vanished, so that {@link Opened} may follow
   */
  record Closed(Ending ending, boolean provisional, List<ConditionReport> conditions)
      implements ModelsMessage {
    public SessionState state() {
      return ending == Ending.INTERRUPTED ? SessionState.INTERRUPTED : SessionState.FINISHED;
    }
  }
}
