package org.phaselock.analysis.pitch;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;

/**
 * Measures how averages of one condition follow its F0 contour (Jeng et al.,
 * doi:10.3766/jaaa.16135). It holds no state, and threads may share it.
 */
public final class PitchTracker {
  private static final double STEP_MS = 1;
  public static final int SHORTEST_MS = Spectrogram.FRAME_MS + 5;
  public static final int WIDEST_CONTOUR_HZ = 1000;
  public static final int LOWEST_RATE_HZ = 200;
  private static final int PICTURED_HARMONICS = 3;
  private static final int PICTURED_FRAMES = 100;
  private static final int HIGHEST_PICTURED_HZ = 2000;

  private final ConditionPlan plan;
  private final Target.Ffr target;
  private final double durationMs;
  private final double rateHz;
  private final @Nullable StimulusLag stimulusLag;

  private PitchTracker(ConditionPlan plan, Target.Ffr target, double durationMs) {
    this.plan = plan;
    this.target = target;
    this.durationMs = durationMs;
    rateHz = plan.sampleRateHz();
    stimulusLag = target.stimulus() == null ? null : new StimulusLag(target.stimulus(), rateHz);
  }

  /** Present for an FFR with a contour and a duration, unless there is an {@link #obstacle}. */
  public static Optional<PitchTracker> of(ConditionPlan plan) {
    return askedFor(plan).filter(tracker -> tracker.obstacle().isEmpty());
  }

  /** Why a plan that asks for pitch tracking does not get it. */
  public static Optional<Warning> obstacle(ConditionPlan plan) {
    return askedFor(plan).flatMap(tracker -> tracker.obstacle());
  }

  private Optional<Warning> obstacle() {
    TimeWindow epoch = plan.condition().preparation().epoch();
    double earliestMs = stimulusLag == null ? target.delayMs() : StimulusLag.SHORTEST_MS;
    double latestMs = stimulusLag == null ? target.delayMs() : StimulusLag.LONGEST_MS;
    double measurableMs =
        Math.min(earliestMs + durationMs, epoch.toMs()) - Math.max(latestMs, epoch.fromMs());
    if (measurableMs < SHORTEST_MS) {
      return notTracked(
          "it needs %d ms of the response within `epochMs` %s. Check `durationMs`, or lengthen the epoch.",
          SHORTEST_MS, epoch);
    }
    if (target.f0().highestHz() - target.f0().lowestHz() > WIDEST_CONTOUR_HZ) {
      return notTracked("`f0Hz` spans more than %d Hz.", WIDEST_CONTOUR_HZ);
    }
    if (rateHz < LOWEST_RATE_HZ) {
      return notTracked("it needs at least %d samples a second.", LOWEST_RATE_HZ);
    }
    return Optional.empty();
  }

  private static Optional<Warning> notTracked(String why, Object... arguments) {
    return Optional.of(Warning.of("PITCH_NOT_TRACKED", "Pitch is not tracked: " + why, arguments));
  }

  private static Optional<PitchTracker> askedFor(ConditionPlan plan) {
    return plan.condition().measurement().target() instanceof Target.Ffr ffr
            && ffr.durationMs() != null
            && ffr.f0().points().size() > 1
        ? Optional.of(new PitchTracker(plan, ffr, ffr.durationMs()))
        : Optional.empty();
  }

  public Contour contour() {
    return target.f0();
  }

  public double durationMs() {
    return durationMs;
  }

  /** The indices of an average over the whole epoch of the first channel. */
  public PitchPoint measure(int sweeps, double[] average) {
    Segment segment = segment(average);
    PitchTrack track = track(segment);
    return new PitchPoint(
        sweeps,
        track.frequencyErrorHz(),
        track.trackingAccuracy(),
        PitchStrength.of(segment.microvolts, rateHz),
        segment.lagMs + segment.skippedMs);
  }

  public PitchPicture picture(double[] average) {
    Segment segment = segment(average);
    double topHz = Math.min(rateHz / 2, (PICTURED_HARMONICS + 0.5) * contour().highestHz());
    double stepMs = Math.ceil((durationMs - Spectrogram.FRAME_MS) / PICTURED_FRAMES);
    Spectrogram wide =
        Spectrogram.of(
            segment.microvolts,
            rateHz,
            durationMs - segment.skippedMs,
            stepMs,
            0,
            (int) Math.min(HIGHEST_PICTURED_HZ, topHz));
    return new PitchPicture(segment.lagMs + segment.skippedMs, wide, track(segment));
  }

  private PitchTrack track(Segment segment) {
    var stretch = new TimeWindow(segment.skippedMs, durationMs);
    return PitchTrack.of(segment.microvolts, rateHz, stretch, STEP_MS, contour());
  }

  private Segment segment(double[] average) {
    if (average.length != plan.samplesPerChannel()) {
      throw new IllegalArgumentException(
          "An average of " + average.length + " samples does not cover the epoch");
    }
    int onset = plan.indexAt(0);
    int lag =
        stimulusLag == null
            ? TimeWindow.sampleAt(target.delayMs(), rateHz)
            : stimulusLag.of(average, onset);
    int start = onset + lag;
    int end = Math.min(average.length, start + TimeWindow.sampleAt(durationMs, rateHz));
    int skipped = Math.max(0, -start);
    return new Segment(
        Arrays.copyOfRange(average, start + skipped, end),
        1000.0 * lag / rateHz,
        1000.0 * skipped / rateHz);
  }

  /**
   * The response to the stimulus, less what comes before the epoch ({@code skippedMs}) or after.
   */
  private record Segment(double[] microvolts, double lagMs, double skippedMs) {}
}
