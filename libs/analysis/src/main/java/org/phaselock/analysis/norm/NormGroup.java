package org.phaselock.analysis.norm;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;

/**
 * What recordings must share to make one norm. A protocol's name is not enough, since any site can
 * edit its copy.
 *
 * @param simulated simulated subjects never share a norm with people
 * @param level in dB, where the condition has one
 * @param band null without a filter
 * @param lagFromSound whether the lag is found from the sound file, and not fixed at {@code
 *     delayMs}
 */
public record NormGroup(
    String protocol,
    String condition,
    AgeGroup ageGroup,
    boolean simulated,
    @Nullable Double level,
    Contour f0,
    double durationMs,
    double delayMs,
    boolean lagFromSound,
    Measurement.Response response,
    @Nullable Band band) {

  /** Present where the plan tracks pitch. */
  public static Optional<NormGroup> of(
      String protocol, ConditionPlan plan, AgeGroup ageGroup, boolean simulated) {
    Condition condition = plan.condition();
    if (!(condition.measurement().target() instanceof Target.Ffr ffr)) {
      return Optional.empty();
    }
    return PitchTracker.of(plan)
        .map(
            tracker ->
                new NormGroup(
                    protocol,
                    condition.name(),
                    ageGroup,
                    simulated,
                    condition.placement().level(),
                    ffr.f0(),
                    tracker.durationMs(),
                    ffr.delayMs(),
                    ffr.stimulus() != null,
                    condition.measurement().response(),
                    condition.preparation().band()));
  }
}
