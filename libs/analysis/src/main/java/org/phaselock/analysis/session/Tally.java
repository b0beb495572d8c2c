package org.phaselock.analysis.session;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;

/** Counts a condition's sweeps, and tells from them whether the recording is sound. */
final class Tally {
  /**
   * Scalp EEG in any band that is tested is several times this; less is a short or a wrong unit.
   */
  private static final double QUIETEST_MICROVOLTS = 0.2;

  private final Map<Rejection, Integer> rejections = new EnumMap<>(Rejection.class);
  private int accepted;
  private int rejected;
  private int negative;
  private int tooQuiet;

  void reject(Rejection reason) {
    rejections.merge(reason, 1, Integer::sum);
    rejected++;
  }

  void accept(Polarity polarity, double[][] channels) {
    accepted++;
    negative += polarity == Polarity.NEGATIVE ? 1 : 0;
    boolean quiet = false;
    for (double[] channel : channels) {
      quiet |= Vectors.rms(channel) < QUIETEST_MICROVOLTS;
    }
    tooQuiet += quiet ? 1 : 0;
  }

  int accepted() {
    return accepted;
  }

  int rejected() {
    return rejected;
  }

  int seen() {
    return accepted + rejected;
  }

  int pairs() {
    return Math.min(negative, accepted - negative);
  }

  Map<Rejection, Integer> rejections() {
    return Collections.unmodifiableMap(new EnumMap<>(rejections));
  }

  boolean mostlyRejected() {
    return rejected > accepted;
  }

  /** Sweeps without EEG dilute a response, so even a tenth of them is too many. */
  boolean implausiblyQuiet() {
    return 10L * tooQuiet > accepted;
  }

  /** A broken recording cannot show that a response is absent. */
  boolean broken() {
    return mostlyRejected() || implausiblyQuiet();
  }

  List<Warning> warnings() {
    return implausiblyQuiet()
        ? List.of(
            Warning.of(
                "IMPLAUSIBLY_QUIET",
                "%,d sweeps hold less than %s µV rms, which is too little for EEG. Check the electrodes and the unit.",
                tooQuiet,
                QUIETEST_MICROVOLTS))
        : List.of();
  }
}
