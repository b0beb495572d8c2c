package org.phaselock.analysis.classifier;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * The settings that shape a network's inputs. A classifier scores only conditions whose setup
 * equals its own.
 *
 * @param lowHz with {@code highHz}, the pass band; null without a filter
 */
public record Setup(
    Contour f0,
    double delayMs,
    TimeWindow window,
    Measurement.Response response,
    @Nullable Double lowHz,
    @Nullable Double highHz) {
  /** Refuses a plan that has none. */
  public static Setup required(ConditionPlan plan) {
    return of(plan)
        .orElseThrow(
            () ->
                new BadInput(
                    "The classifier tracks F0, so it needs `kind: ffr` and a `windowMs` of at least %d ms. `f0Hz` may span %d Hz, and the sweeps need %d samples a second.",
                    PitchTracker.SHORTEST_MS,
                    PitchTracker.WIDEST_CONTOUR_HZ,
                    PitchTracker.LOWEST_RATE_HZ));
  }

  /** Present for an FFR whose F0 can be tracked over its window. */
  public static Optional<Setup> of(ConditionPlan plan) {
    Measurement measurement = plan.condition().measurement();
    if (!(measurement.target() instanceof Target.Ffr ffr)
        || measurement.window().lengthMs() < PitchTracker.SHORTEST_MS
        || ffr.f0().highestHz() - ffr.f0().lowestHz() > PitchTracker.WIDEST_CONTOUR_HZ
        || plan.sampleRateHz() < PitchTracker.LOWEST_RATE_HZ) {
      return Optional.empty();
    }
    Band band = plan.condition().preparation().band();
    return Optional.of(
        new Setup(
            ffr.f0(),
            ffr.delayMs(),
            measurement.window(),
            measurement.response(),
            band == null ? null : band.lowHz(),
            band == null ? null : band.highHz()));
  }
}
