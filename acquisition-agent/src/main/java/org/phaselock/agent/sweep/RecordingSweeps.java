package org.phaselock.agent.sweep;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.preparation.SweepCutter;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Sweep;

/** Sweeps cut from continuous EEG. */
final class RecordingSweeps implements SweepStream {
  /** A live source that has shown this many triggers, and not the wanted ones, gets an alert. */
  private static final int PATIENCE_TRIGGERS = 20;

  /** So does one that has given this much signal without them, as when the cable is out. */
  private static final double PATIENCE_SECONDS = 10;

  private final SweepCutter cutter;
  private final TriggerCensus census;
  private final Blocks blocks;
  private final double patienceSamples;
  private long samples;
  private boolean ended;

  RecordingSweeps(Recording recording, Protocol protocol) throws IOException {
    List<Warning> warnings = new ArrayList<>(recording.warnings());
    SweepCutter trial = new SweepCutter(protocol, recording.name(), recording.channels(), warnings);
    census = new TriggerCensus(recording.name(), protocol.conditions());
    if (!recording.live()) {
      warnings.addAll(checkTriggers(recording, protocol, trial.channels()));
    }
    cutter = new SweepCutter(protocol, recording.name(), recording.channels(), warnings);
    double rateHz = recording.channels().get(cutter.channels().get(0)).sampleRateHz();
    patienceSamples = recording.live() ? PATIENCE_SECONDS * rateHz : Double.POSITIVE_INFINITY;
    blocks = recording.read(cutter.channels(), watchedBits(protocol));
  }

  private static int watchedBits(Protocol protocol) {
    return protocol.conditions().stream()
        .mapToInt(c -> requireNonNullElse(c.triggers().mask(), Recording.ALL_BITS))
        .reduce(0, (a, b) -> a | b);
  }

  /** Reads only until every code has occurred, which in most files is within seconds. */
  private static List<Warning> checkTriggers(
      Recording recording, Protocol protocol, List<Integer> channels) throws IOException {
    TriggerCensus census = new TriggerCensus(recording.name(), protocol.conditions());
    try (Blocks blocks = recording.read(channels.subList(0, 1), watchedBits(protocol))) {
      for (SignalBlock block = blocks.next();
          block != null && !census.complete();
          block = blocks.next()) {
        block.triggers().forEach(census::accept);
      }
    }
    if (census.complete()) {
      return List.of();
    }
    if (!census.anyConditionComplete()) {
      throw new BadInput("%s", census.problem());
    }
    return List.of(Warning.of("MISSING_TRIGGERS", "%s", census.problem()));
  }

  @Override
  public SessionPlan plan() {
    return cutter.plan();
  }

  @Override
  public @Nullable List<Sweep> next() throws IOException {
    if (ended) {
      return null;
    }
    SignalBlock block = blocks.next();
    if (block == null) {
      ended = true;
      return cutter.finish();
    }
    if (!census.complete()) {
      block.triggers().forEach(census::accept);
    }
    samples += block.sampleCount();
    return cutter.accept(block);
  }

  @Override
  public List<Warning> alerts() {
    List<Warning> alerts = new ArrayList<>(blocks.alerts());
    if (!census.anyOccurred()
        && (census.strangers() >= PATIENCE_TRIGGERS || samples >= patienceSamples)) {
      alerts.add(Warning.of("MISSING_TRIGGERS", "%s", census.problem()));
    }
    return alerts;
  }

  @Override
  public void close() throws IOException {
    blocks.close();
  }
}
