package org.phaselock.analysis.preparation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.analysis.sweep.Trigger;

/** Cuts one condition's sweeps, each as soon as its last sample is there. */
final class ConditionCutter {
  private final int index;
  private final ConditionPlan plan;
  private final Derivation derivation;
  private final List<Channel> rows;
  private final List<History> raw;
  private final double sourceRateHz;
  private final Resampler resampler;
  private final int firstOutput;
  private final int delay;
  private final Deque<Onset> waiting = new ArrayDeque<>();
  private long lastTrigger = Long.MIN_VALUE;
  private int cut;

  private record Onset(long sample, Polarity polarity) {}

  ConditionCutter(
      int index, ConditionPlan plan, Derivation derivation, List<Channel> rows, List<History> raw) {
    this.index = index;
    this.plan = plan;
    this.derivation = derivation;
    this.rows = rows;
    this.raw = raw;
    sourceRateHz = rows.get(0).sampleRateHz();
    resampler = new Resampler(sourceRateHz, plan.sampleRateHz());
    firstOutput = plan.condition().preparation().epoch().firstSample(plan.sampleRateHz());
    delay = TimeWindow.sampleAt(plan.condition().triggers().delayMs(), sourceRateHz);
  }

  /** How far before its trigger a sweep may need samples. */
  int lookBack() {
    return Math.max(0, resampler.reach() - delay - resampler.inputAt(firstOutput));
  }

  /** The first sample that a waiting sweep needs. */
  long needsFrom() {
    return waiting.isEmpty() ? Long.MAX_VALUE : start(waiting.element()) - resampler.reach();
  }

  void offer(Trigger trigger) {
    Polarity polarity = TriggerCodes.polarity(plan.condition().triggers(), trigger.code());
    // Some files mark one stimulus twice, and a sweep that counts twice is false evidence.
    if (polarity != null && trigger.sample() > lastTrigger) {
      lastTrigger = trigger.sample();
      waiting.add(new Onset(trigger.sample() + delay, polarity));
    }
  }

  /**
   * Adds the sweeps that are ready.
   *
   * @param origin the recording's first sample; an epoch that starts before it is no sweep
   * @param stretchEnded whether the data held now is all that this unbroken stretch will have
   */
  void drain(long origin, boolean stretchEnded, List<Sweep> sweeps) {
    while (!waiting.isEmpty()) {
      Onset onset = waiting.element();
      if (start(onset) >= origin) {
        if (end(onset) + (stretchEnded ? 0 : resampler.reach()) > derivation.end()) {
          return;
        }
        sweeps.add(sweep(onset));
      }
      waiting.remove();
    }
  }

  private long start(Onset onset) {
    return onset.sample + resampler.inputAt(firstOutput);
  }

  private long end(Onset onset) {
    return onset.sample + resampler.inputAt(firstOutput + plan.samplesPerChannel() - 1) + 1;
  }

  private Sweep sweep(Onset onset) {
    var stamp = new Screening.Stamp(index, ++cut, onset.polarity, onset.sample / sourceRateHz);
    long from = start(onset);
    long to = end(onset);
    if (from < raw.get(0).start()) {
      return stamp.with(new float[0], Rejection.GAP);
    }
    double[][] channels = new double[plan.channelCount()][];
    Arrays.setAll(
        channels,
        c ->
            resampler.read(
                derivation.read(c, from - resampler.reach(), to + resampler.reach()),
                firstOutput,
                plan.samplesPerChannel()));
    return Screening.screen(stamp, channels, fault(from, to), plan.condition().preparation());
  }

  /** Judged on the raw data, since a filter smooths a rail and rings on after a dead electrode. */
  private @Nullable Rejection fault(long from, long to) {
    Montage montage = derivation.montage();
    Map<Integer, double[]> samples = new HashMap<>();
    Rejection worst = null;
    for (int row :
        Stream.concat(montage.tested().stream(), montage.reference().stream()).toList()) {
      Rejection fault =
          Screening.fault(
              samples.computeIfAbsent(row, r -> raw.get(r).read(from, to)), rows.get(row));
      if (fault == Rejection.NOT_FINITE) {
        return fault;
      }
      worst = fault == null ? worst : fault;
    }
    IntFunction<double[]> rowSamples = row -> requireNonNull(samples.get(row));
    for (int row : montage.tested()) {
      if (worst == null
          && Screening.isFlat(derivation.referenced(rowSamples.apply(row), rowSamples))) {
        worst = Rejection.FLAT;
      }
    }
    return worst;
  }
}
