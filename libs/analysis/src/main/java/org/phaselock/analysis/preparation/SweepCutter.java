package org.phaselock.analysis.preparation;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Turns the blocks of a continuous recording into a protocol's sweeps, in bounded memory. Each
 * condition's sweeps are the same however the recording is divided into blocks.
 */
public final class SweepCutter {
  private static final Comparator<Sweep> BY_ONSET =
      Comparator.comparing(sweep -> requireNonNull(sweep.onsetSeconds()));

  private final SessionPlan plan;
  private final List<Integer> channels;
  private final List<History> raw;
  private final Map<Montage, Derivation> derivations = new LinkedHashMap<>();
  private final List<ConditionCutter> conditions = new ArrayList<>();
  private final long keptSamples;
  private long origin = -1;

  /**
   * Fits a protocol to a recording.
   *
   * @param source its name, for messages
   * @param warnings about the recording, to be repeated in each result
   */
  public SweepCutter(
      Protocol protocol, String source, List<Channel> available, List<Warning> warnings) {
    BadInput.require(
        !protocol.conditions().isEmpty(),
        "%s is a continuous recording, so the protocol needs `conditions` with their trigger codes.",
        source);
    ChannelChoice choice = new ChannelChoice(source, available);
    List<Montage> montages =
        protocol.conditions().stream().map(c -> choice.choose(c.preparation())).toList();
    channels = choice.rows();
    List<Channel> rows = channels.stream().map(available::get).toList();
    raw = rows.stream().map(row -> new History()).toList();
    double rateHz = rows.get(0).sampleRateHz();
    plan =
        new SessionPlan(
            protocol.name(),
            protocol.conditions().stream().map(c -> fit(c, rateHz, warnings)).toList());
    for (int c = 0; c < montages.size(); c++) {
      Derivation derivation =
          derivations.computeIfAbsent(montages.get(c), m -> new Derivation(m, rateHz));
      conditions.add(new ConditionCutter(c, plan.conditions().get(c), derivation, rows, raw));
    }
    keptSamples =
        (long) Math.ceil(SignalBlock.LATEST_TRIGGER_SECONDS * rateHz)
            + conditions.stream().mapToInt(ConditionCutter::lookBack).max().orElseThrow();
  }

  private static ConditionPlan fit(
      Condition condition, double rateHz, List<Warning> sourceWarnings) {
    List<Warning> warnings = new ArrayList<>(sourceWarnings);
    Band band = condition.preparation().band();
    if (band != null && band.highHz() >= rateHz / 2) {
      warnings.add(
          Warning.of(
              ConditionPlan.BAND_ABOVE_NYQUIST,
              "The band's upper edge of %s Hz is not applied: the recording holds nothing above %s Hz.",
              band.highHz(),
              rateHz / 2));
    }
    return new ConditionPlan(
        condition,
        Objects.requireNonNullElse(condition.preparation().resampleHz(), rateHz),
        warnings);
  }

  public SessionPlan plan() {
    return plan;
  }

  /** The recording's channels that each block must hold, in this order. */
  public List<Integer> channels() {
    return channels;
  }

  /** The sweeps that this block completes, in order of onset. */
  public List<Sweep> accept(SignalBlock block) {
    List<Sweep> sweeps = new ArrayList<>();
    for (Trigger trigger : block.triggers()) {
      conditions.forEach(condition -> condition.offer(trigger));
    }
    if (origin < 0) {
      origin = block.firstSample();
      restartAt(origin);
    } else if (block.afterBreak() || block.firstSample() != raw.get(0).end()) {
      sweeps.addAll(finish());
      restartAt(block.firstSample());
    }
    if (block.sampleCount() > 0) {
      for (int row = 0; row < raw.size(); row++) {
        raw.get(row).append(block.microvolts()[row]);
      }
      derivations.values().forEach(derivation -> derivation.accept(block.microvolts()));
    }
    sweeps.addAll(drain(false));
    forgetThePast();
    return sweeps;
  }

  /**
   * The sweeps that were only waiting for the filters. An epoch that runs past the end is no sweep.
   */
  public List<Sweep> finish() {
    derivations.values().forEach(Derivation::finish);
    return drain(true);
  }

  private List<Sweep> drain(boolean stretchEnded) {
    List<Sweep> sweeps = new ArrayList<>();
    conditions.forEach(condition -> condition.drain(origin, stretchEnded, sweeps));
    sweeps.sort(BY_ONSET);
    return sweeps;
  }

  private void restartAt(long sample) {
    raw.forEach(history -> history.restartAt(sample));
    derivations.values().forEach(derivation -> derivation.restartAt(sample));
  }

  private void forgetThePast() {
    long waitedFor = conditions.stream().mapToLong(ConditionCutter::needsFrom).min().orElseThrow();
    long before = Math.min(raw.get(0).end() - keptSamples, waitedFor);
    raw.forEach(history -> history.forgetBefore(before));
    derivations.values().forEach(derivation -> derivation.forgetBefore(before));
  }
}
