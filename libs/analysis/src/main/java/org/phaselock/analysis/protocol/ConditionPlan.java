package org.phaselock.analysis.protocol;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;

/**
 * A condition fitted to a source.
 *
 * @param sampleRateHz of its sweeps, after any resampling
 * @param warnings what was noticed about the source; they are repeated in the result
 */
public record ConditionPlan(Condition condition, double sampleRateHz, List<Warning> warnings) {
  /** The code of the warning that the band was not applied, as the sweeps came ready-cut. */
  public static final String NOT_FILTERED = "NOT_FILTERED";

  /** The code of the warning that the band's upper edge was not applied. */
  public static final String BAND_ABOVE_NYQUIST = "BAND_ABOVE_NYQUIST";

  private static final int SHORTEST_WINDOW = 4;

  public ConditionPlan {
    warnings = List.copyOf(warnings);
    Limits.requireBetween("the sample rate", sampleRateHz, 1, Limits.SAMPLE_RATE_HZ);
    Preparation preparation = condition.preparation();
    long samples =
        (long) preparation.epoch().sampleCount(sampleRateHz) * preparation.channelCount();
    BadInput.require(
        samples <= Limits.SAMPLES_PER_SWEEP,
        "A sweep of `%s` would hold %,d samples, and the limit is %,d. Set `resampleHz` or shorten `epochMs`.",
        condition.name(),
        samples,
        Limits.SAMPLES_PER_SWEEP);
    Measurement measurement = condition.measurement();
    int shortest = SHORTEST_WINDOW;
    int features = 0;
    if (measurement.target() instanceof Target.Abr abr) {
      shortest = Math.max(shortest, abr.slices());
      features = abr.slices();
    } else if (measurement.target() instanceof Target.Ffr ffr) {
      features = 2 * ffr.harmonics();
      BadInput.require(
          ffr.f0().highestHz() < sampleRateHz / 2,
          "An F0 of %s Hz cannot be seen at %s samples a second. Check `f0Hz` and `resampleHz`.",
          ffr.f0().highestHz(),
          sampleRateHz);
    }
    BadInput.require(
        features * preparation.channelCount() <= Limits.FEATURES,
        "`%s` would test %d features, and the limit is %d. Use fewer `channels`, `harmonics` or `slices`.",
        condition.name(),
        features * preparation.channelCount(),
        Limits.FEATURES);
    requireSamples("windowMs", measurement.window(), sampleRateHz, shortest);
    if (measurement.controlWindow() != null) {
      requireSamples("controlWindowMs", measurement.controlWindow(), sampleRateHz, shortest);
    }
  }

  private static void requireSamples(
      String key, TimeWindow window, double sampleRateHz, int needed) {
    BadInput.require(
        window.sampleCount(sampleRateHz) >= needed,
        "`%s` %s holds %d samples at %s Hz but needs %d. Lengthen it, or for an ABR use fewer `slices`.",
        key,
        window,
        window.sampleCount(sampleRateHz),
        sampleRateHz,
        needed);
  }

  /** The condition's band, unless none of it could be applied to the source. */
  public @Nullable Band appliedBand() {
    Band band = condition.preparation().band();
    return band == null || warnsOf(NOT_FILTERED) || (band.lowHz() == 0 && !upperEdgeApplied())
        ? null
        : band;
  }

  /** False where the source was too slow for it, which leaves a high-pass of the band. */
  public boolean upperEdgeApplied() {
    return !warnsOf(BAND_ABOVE_NYQUIST);
  }

  private boolean warnsOf(String code) {
    return warnings.stream().anyMatch(warning -> warning.code().equals(code));
  }

  public int channelCount() {
    return condition.preparation().channelCount();
  }

  public int samplesPerChannel() {
    return condition.preparation().epoch().sampleCount(sampleRateHz);
  }

  /** The position in a sweep's channel of a time after the onset. */
  public int indexAt(double ms) {
    return TimeWindow.sampleAt(ms, sampleRateHz)
        - condition.preparation().epoch().firstSample(sampleRateHz);
  }
}
