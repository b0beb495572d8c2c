package org.phaselock.analysis.session;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.sweep.Sweep;

/** Checks sweeps against their plan, and opens them for the analysis. */
public final class Sweeps {
  private Sweeps() {}

  /** Throws {@link BadInput} for a sweep that is malformed, whatever came before it. */
  public static void requireValid(ConditionPlan plan, Sweep sweep) {
    String name = plan.condition().name();
    Double onset = sweep.onsetSeconds();
    BadInput.require(
        onset == null || Math.abs(onset) < Limits.RECORDING_SECONDS,
        "Sweep %d of `%s` has the onset %s s.",
        sweep.number(),
        name,
        onset);
    if (!sweep.accepted()) {
      return;
    }
    float[] packed = sweep.microvolts();
    int planned = plan.channelCount() * plan.samplesPerChannel();
    BadInput.require(
        packed.length == planned,
        "Sweep %d of `%s` has %d samples, but its plan has %d.",
        sweep.number(),
        name,
        packed.length,
        planned);
    for (float sample : packed) {
      if (!Float.isFinite(sample)) {
        throw new BadInput(
            "Sweep %d of `%s` is marked as accepted, but holds a value that is no number.",
            sweep.number(), name);
      }
    }
  }

  /** Where the source holds no times, they follow from the protocol's period, if it has one. */
  static @Nullable Double onsetOf(ConditionPlan plan, Sweep sweep) {
    Double onset = sweep.onsetSeconds();
    Double periodMs = plan.condition().triggers().periodMs();
    return onset == null && periodMs != null
        ? Double.valueOf((sweep.number() - 1) * periodMs / 1000)
        : onset;
  }

  /** A row for each channel, negated where its polarity is subtracted. */
  static double[][] unpack(ConditionPlan plan, Sweep sweep) {
    float[] packed = sweep.microvolts();
    int length = plan.samplesPerChannel();
    double sign = plan.condition().measurement().negates(sweep.polarity()) ? -1 : 1;
    double[][] channels = new double[plan.channelCount()][length];
    for (int c = 0; c < channels.length; c++) {
      for (int k = 0; k < length; k++) {
        channels[c][k] = sign * packed[c * length + k];
      }
    }
    return channels;
  }
}
