package org.phaselock.analysis.preparation;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** The last step for every sweep: its line is removed, and it is accepted or rejected. */
public final class Screening {
  /** Far below any amplifier's noise, and above the rounding left by removing a line. */
  private static final double FLAT_MICROVOLTS = 1e-6;

  /** No electrode gives a kilovolt: such values stand for missing data, and would overflow. */
  private static final double LARGEST_MICROVOLTS = 1e9;

  private Screening() {}

  static boolean isUsable(double microvolts) {
    return Math.abs(microvolts) <= LARGEST_MICROVOLTS;
  }

  /** What is wrong with a channel's raw samples, or null. */
  static @Nullable Rejection fault(double[] raw, Channel channel) {
    // A rail can be off by rounding once digital values are scaled to microvolts.
    double range = channel.highestMicrovolts() - channel.lowestMicrovolts();
    double margin = Double.isFinite(range) ? 1e-9 * range : 0;
    double low = channel.lowestMicrovolts() + margin;
    double high = channel.highestMicrovolts() - margin;
    double safeLow = Math.max(low, -LARGEST_MICROVOLTS);
    double safeHigh = Math.min(high, LARGEST_MICROVOLTS);
    boolean clipped = false;
    for (double value : raw) {
      if (value > safeLow && value < safeHigh) {
        continue;
      }
      if (!isUsable(value)) {
        return Rejection.NOT_FINITE;
      }
      clipped |= value <= low || value >= high;
    }
    return clipped ? Rejection.CLIPPED : null;
  }

  static boolean isFlat(double[] samples) {
    for (double value : samples) {
      if (Math.abs(value - samples[0]) > FLAT_MICROVOLTS) {
        return false;
      }
    }
    return true;
  }

  /** Prepares one ready-cut sweep of one channel, as the only condition of its session. */
  public static Sweep readyCut(Condition condition, int number, double[] microvolts) {
    Rejection fault = fault(microvolts, Channel.eeg("", 0));
    return screen(
        Stamp.alternating(condition, number),
        new double[][] {microvolts.clone()},
        fault,
        condition.preparation());
  }

  /**
   * Prepares one epoch of a {@link PreparedSignal}, in place, as the only condition of its session.
   */
  public static Sweep epoch(Condition condition, int number, double[][] channels) {
    return screen(Stamp.alternating(condition, number), channels, null, condition.preparation());
  }

  /** What identifies a sweep. */
  record Stamp(int condition, int number, Polarity polarity, @Nullable Double onsetSeconds) {
    static Stamp alternating(Condition condition, int number) {
      return new Stamp(0, number, condition.triggers().alternatingPolarity(number), null);
    }

    Sweep with(float[] microvolts, @Nullable Rejection rejection) {
      return new Sweep(condition, number, polarity, onsetSeconds, microvolts, rejection);
    }
  }

  /**
   * Detrends {@code channels} in place; {@code fault} is what was already found in the raw data.
   */
  static Sweep screen(
      Stamp stamp, double[][] channels, @Nullable Rejection fault, Preparation preparation) {
    if (fault == Rejection.NOT_FINITE) {
      return stamp.with(new float[0], fault);
    }
    double limit =
        Objects.requireNonNullElse(preparation.rejectMicrovolts(), Double.POSITIVE_INFINITY);
    int length = channels[0].length;
    float[] packed = new float[channels.length * length];
    Rejection rejection = fault;
    for (int c = 0; c < channels.length; c++) {
      double[] samples = channels[c];
      Vectors.detrend(samples);
      boolean large = false;
      for (int k = 0; k < length; k++) {
        if (Math.abs(samples[k]) > limit) {
          large = true;
        }
        packed[c * length + k] = (float) samples[k];
      }
      if (rejection == null && isFlat(samples)) {
        rejection = Rejection.FLAT;
      } else if (rejection == null && large) {
        rejection = Rejection.AMPLITUDE;
      }
    }
    return stamp.with(packed, rejection);
  }
}
