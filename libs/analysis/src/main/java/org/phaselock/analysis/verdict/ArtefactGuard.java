package org.phaselock.analysis.verdict;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.preparation.BandFilter;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.statistics.SubAverages;

/**
 * Deals with the stimulus artefact where adding two polarities does not cancel it.
 *
 * <p>In an FFR it lies on the response, and can only be warned of. A click's comes before the
 * window and reaches it through the detrending and the filter's ringing, both of which can be left
 * out.
 */
final class ArtefactGuard {
  private static final String CODE = "STIMULUS_ARTEFACT";

  /** A click's artefact lies within this of the trigger and the onset. */
  private static final double CLICK_MS = 0.8;

  private static final double SEEN_BY_CHANCE = 1e-5;
  private static final int MOST_IMPULSES = 16;

  private final ConditionPlan plan;
  private final Features features;
  private final boolean cancels;
  private final int clickFrom;
  private final int clickTo;
  private boolean seen;

  ArtefactGuard(ConditionPlan plan, Features features) {
    this.plan = plan;
    this.features = features;
    Condition condition = plan.condition();
    cancels =
        condition.triggers().bothPolarities()
            && condition.measurement().response() == Measurement.Response.ADDED;
    clickFrom =
        Math.max(0, plan.indexAt(-Math.max(0, condition.triggers().delayMs()) - CLICK_MS / 4));
    clickTo = Math.min(plan.indexAt(CLICK_MS), features.from());
  }

  /** What must be left out of the analysis window. */
  List<double[]> waveforms() {
    if (!seen) {
      return List.of();
    }
    List<double[]> waveforms = new ArrayList<>(Nuisance.line(features.length()));
    int step = Math.max(1, (clickTo - clickFrom) / MOST_IMPULSES);
    for (int at = clickFrom; at < clickTo; at += step) {
      waveforms.add(ringingFrom(at));
    }
    return waveforms;
  }

  private double[] ringingFrom(int at) {
    // The filter takes its first sample for an offset, so the impulse must not be the first.
    double[] impulse = new double[1 + plan.samplesPerChannel()];
    impulse[1 + at] = 1;
    double[] filtered =
        BandFilter.apply(plan.condition().preparation().band(), plan.sampleRateHz(), impulse);
    return Arrays.copyOfRange(
        filtered, 1 + features.from(), 1 + features.from() + features.length());
  }

  /** Whether it finds, for the first time, a click in the average that dwarfs the window. */
  boolean findsNewArtefact(SubAverages subAverages) {
    if (cancels || features.isFfr() || seen) {
      return false;
    }
    for (int channel = 0; channel < plan.channelCount() && clickFrom < clickTo; channel++) {
      double[] average = subAverages.average(channel);
      int peak = peak(average, clickFrom, clickTo);
      double inWindow =
          average[peak(average, features.from(), features.from() + features.length())];
      if (Math.abs(average[peak]) > Math.abs(inWindow)) {
        AverageProbe probe = new AverageProbe(subAverages, plan.channelCount(), peak);
        seen |= probe.chiSquare(List.of(new double[] {1})) > probe.critical(1, SEEN_BY_CHANCE);
      }
    }
    return seen;
  }

  private static int peak(double[] values, int from, int to) {
    int peak = from;
    for (int k = from; k < to; k++) {
      peak = Math.abs(values[k]) > Math.abs(values[peak]) ? k : peak;
    }
    return peak;
  }

  Optional<Warning> warning() {
    if (cancels) {
      return Optional.empty();
    }
    String cause =
        plan.condition().triggers().bothPolarities()
            ? "Subtracting the polarities"
            : "A single polarity";
    if (features.isFfr() || plan.condition().measurement().window().fromMs() < CLICK_MS) {
      return Optional.of(
          Warning.of(
              CODE,
              "%s does not cancel the stimulus artefact, which would look like a response. Confirm it with the sound tube clamped.",
              cause));
    }
    return seen
        ? Optional.of(
            Warning.of(
                CODE,
                "%s does not cancel the stimulus artefact, which shows before the window. The verdict leaves out what it spreads into the window.",
                cause))
        : Optional.empty();
  }
}
