package org.phaselock.analysis.pitch;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.phaselock.analysis.cohort.Study;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;

/** Plans and averages of the 250 ms /i/ that rises from 117 to 166 Hz. */
public final class Glides {
  private Glides() {}

  public static ConditionPlan plan(double rateHz) {
    return plan(rateHz, new Target.Ffr(Contour.glide(117, 166, 250), 2, 10, 250.0, null));
  }

  public static ConditionPlan plan(double rateHz, Target target) {
    Condition study = Study.RISING_250.plan().condition();
    var measurement =
        new Measurement(
            target, study.measurement().window(), null, Measurement.Response.ADDED, null, null);
    return new ConditionPlan(
        new Condition(
            study.name(),
            study.placement(),
            study.triggers(),
            study.preparation(),
            measurement,
            study.stopRule()),
        rateHz,
        List.of());
  }

  /** A response of 0.1 µV that comes {@code lagMs} after the sound. */
  public static double[] response(double rateHz, double lagMs) {
    return IntStream.range(0, TimeWindow.sampleAt(295, rateHz))
        .mapToDouble(t -> t / rateHz - lagMs / 1000)
        .map(s -> 0.1 * Math.cos(2 * Math.PI * (117 * s + 98 * s * s)))
        .toArray();
  }

  /** The response in the white noise that so many sweeps leave. */
  public static double[] average(double rateHz, int sweeps) {
    var random = new Random(sweeps);
    return Arrays.stream(response(rateHz, 10))
        .map(value -> value + (random.nextDouble() - 0.5) * Math.sqrt(rateHz / sweeps) / 2)
        .toArray();
  }

  /** Indices that lie exactly on a published norm's curves. */
  public static List<PitchPoint> following(PublishedNorm norm, int lastSweeps) {
    return Checkpoints.ALL.stream()
        .filter(n -> n <= lastSweeps)
        .map(
            n ->
                new PitchPoint(
                    n,
                    norm.frequencyErrorHz().at(n),
                    norm.trackingAccuracy().at(n),
                    norm.pitchStrength().at(n),
                    10))
        .toList();
  }
}
