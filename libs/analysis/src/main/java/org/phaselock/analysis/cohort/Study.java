package org.phaselock.analysis.cohort;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;

/** The stimulus and recording of a published study, as in the built-in protocol of its name. */
public enum Study {
  RISING_150("i-rising-150", 102, 140, 150, 300, 85),
  RISING_250("i-rising-250", 117, 166, 250, 295, 100);

  static final double RATE_HZ = 4000;
  static final double HIGH_HZ = 1500;
  static final double REJECT_MICROVOLTS = 25;
  static final int SWEEPS = 8000;
  private static final double DELAY_MS = 10;

  private final String protocol;
  final double fromHz;
  final double toHz;
  final double durationMs;
  final double periodMs;
  final double lowHz;

  Study(
      String protocol,
      double fromHz,
      double toHz,
      double durationMs,
      double periodMs,
      double lowHz) {
    this.protocol = protocol;
    this.fromHz = fromHz;
    this.toHz = toHz;
    this.durationMs = durationMs;
    this.periodMs = periodMs;
    this.lowHz = lowHz;
  }

  public static Study of(String protocol) {
    return Arrays.stream(values())
        .filter(study -> study.protocol.equals(protocol))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInput(
                    "A cohort can be simulated for the protocols %s and %s, but not for `%s`.",
                    RISING_150.protocol, RISING_250.protocol, protocol));
  }

  public String protocol() {
    return protocol;
  }

  int samples() {
    return TimeWindow.sampleAt(periodMs, RATE_HZ);
  }

  public ConditionPlan plan() {
    var target =
        new Target.Ffr(Contour.glide(fromHz, toHz, durationMs), 4, DELAY_MS, durationMs, null);
    var preparation =
        new Preparation(
            List.of(),
            List.of(),
            new Band(lowHz, HIGH_HZ, Band.Filter.FIR, 4),
            null,
            new TimeWindow(0, periodMs),
            REJECT_MICROVOLTS);
    TimeWindow silence = silence();
    // The two classes need windows of equal length.
    var window =
        new TimeWindow(DELAY_MS, DELAY_MS + (silence == null ? durationMs : silence.lengthMs()));
    var condition =
        new Condition(
            "i",
            Placement.NONE,
            new Triggers("1", "2", null, 0, periodMs),
            preparation,
            new Measurement(target, window, silence, Measurement.Response.ADDED, null, null),
            new StopRule(0.01, SWEEPS, StopRule.StopOn.COUNT, null, 0.8));
    return new ConditionPlan(condition, RATE_HZ, List.of());
  }

  private @Nullable TimeWindow silence() {
    return periodMs >= 2 * durationMs ? new TimeWindow(durationMs + DELAY_MS, periodMs) : null;
  }
}
