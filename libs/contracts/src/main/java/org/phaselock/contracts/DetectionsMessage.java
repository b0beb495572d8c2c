package org.phaselock.contracts;

import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.session.Ending;

/**
 * A message on a site's detections topic, keyed by the session's id. After a crash the latest
 * messages come again, in the same order.
 */
public sealed interface DetectionsMessage
    permits Opened,
        Refused,
        SetAside,
        DetectionsMessage.Progress,
        DetectionsMessage.Checkpoint,
        DetectionsMessage.Closed {
  Codec<DetectionsMessage> CODEC =
      Codec.of(
          DetectionsMessage.class,
          org.phaselock.contracts.wire.DetectionsMessage.getDefaultInstance());

  /** How long a session whose agent has vanished can go on without being sent again in full. */
  Duration RESUMABLE_FOR = Duration.ofDays(30);

  /** How long a final close answers starts and ends. After that the session would begin anew. */
  Duration REPEATED_FOR = Duration.ofHours(1);

  /**
   * Where a condition stands: about once a second, and at its verdict.
   *
   * @param trace a point for each accepted sweep since the condition's last message
   */
  record Progress(int condition, ConditionResult result, List<TracePoint> trace)
      implements DetectionsMessage {}

  /**
   * The average at a checkpoint of a condition that tracks pitch.
   *
   * @param elapsedSeconds from the condition's first onset to this sweep's; null without times
   */
  record Checkpoint(
      int condition,
      ConditionPlan plan,
      @Nullable AgeGroup ageGroup,
      int accepted,
      @Nullable Double elapsedSeconds,
      double[] average)
      implements DetectionsMessage {}

  /** Becomes {@link ModelsMessage.Closed}, once each checkpoint ahead of it is measured. */
  record Closed(Ending ending, boolean provisional, List<ConditionResult> results)
      implements DetectionsMessage {}
}
