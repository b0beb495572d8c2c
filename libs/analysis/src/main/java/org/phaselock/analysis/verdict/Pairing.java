package org.phaselock.analysis.verdict;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.sweep.Polarity;

/**
 * Turns sweeps into observations. With two polarities, a sweep waits for the next of the other one,
 * so that whatever flips with the polarity cancels, however many of either were rejected. The
 * latest that waits is taken first, because the artefact drifts as the electrodes do.
 */
final class Pairing {
  /** In standard errors: beyond this, one polarity is taken to be noisier than the other. */
  private static final double LOPSIDED = 3;

  private final Features features;
  private final boolean paired;
  private final @Nullable NoiseMeter meter;
  private final Deque<Single> waiting = new ArrayDeque<>();
  private final double[] artefact;
  private int pairs;
  private double tiltSum;
  private double tiltSquares;

  private record Single(Polarity polarity, double[] features, double power) {}

  Pairing(ConditionPlan plan, Features features) {
    this.features = features;
    paired = plan.condition().triggers().bothPolarities();
    meter =
        plan.condition().measurement().target() instanceof Target.Ffr ffr
            ? new NoiseMeter(plan, features, ffr)
            : null;
    artefact = new double[features.size()];
  }

  /** Null while the sweep waits for a partner. */
  @Nullable Observation accept(Epoch epoch) {
    Polarity polarity = epoch.polarity();
    Single sweep =
        new Single(
            polarity,
            epoch.values(features),
            meter == null ? 1 : meter.power(polarity, epoch.channels()));
    if (paired && (waiting.isEmpty() || waiting.element().polarity == polarity)) {
      waiting.add(sweep);
      return null;
    }
    if (meter != null) {
      meter.learn();
    }
    if (!paired) {
      return new Observation(sweep.features, 1 / sweep.power);
    }
    Single partner = waiting.removeLast();
    return polarity == Polarity.POSITIVE ? join(sweep, partner) : join(partner, sweep);
  }

  /**
   * The mean of the two, tilted towards the quieter. A tilt lets in the error of the artefact's
   * estimate. That is harmless while tilts go either way by chance, so they stop when they do not.
   */
  private Observation join(Single positive, Single negative) {
    double tilt = (positive.power - negative.power) / (positive.power + negative.power);
    boolean tilting = pairs > 0 && tiltSum * tiltSum <= LOPSIDED * LOPSIDED * tiltSquares;
    tiltSum += tilt;
    tiltSquares += tilt * tilt;
    pairs++;
    double[] joined = new double[artefact.length];
    for (int i = 0; i < joined.length; i++) {
      double surprise = (positive.features[i] - negative.features[i]) / 2 - artefact[i];
      joined[i] =
          (positive.features[i] + negative.features[i]) / 2 - (tilting ? tilt * surprise : 0);
      artefact[i] += surprise / pairs;
    }
    return new Observation(
        joined,
        tilting ? 1 / positive.power + 1 / negative.power : 4 / (positive.power + negative.power));
  }
}
