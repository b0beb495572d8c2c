package org.phaselock.agent.simulation;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.simulation.Scenario;
import org.phaselock.analysis.simulation.SimulatedEeg;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;

/** A seeded recording of a protocol, made as it is read. */
public final class SimulatedRecording implements Recording {
  private static final String WORD = "simulate";

  private final String name;
  private final List<Condition> conditions;
  private final Scenario scenario;
  private final List<Channel> channels;

  private SimulatedRecording(String name, Protocol protocol, Scenario scenario) {
    BadInput.require(
        !protocol.conditions().isEmpty(),
        "The simulator needs a protocol with `conditions` and their trigger codes.");
    this.name = name;
    this.scenario = scenario;
    conditions = protocol.conditions();
    channels = new SimulatedEeg(conditions, scenario).channels();
  }

  /** Whether a source is written as {@code simulate} or {@code simulate:key=value,…}. */
  public static boolean isSpec(String source) {
    return source.equals(WORD) || source.startsWith(WORD + ":");
  }

  /** For a source that {@link #isSpec}. */
  public static SimulatedRecording open(String spec, Protocol protocol) {
    return new SimulatedRecording(
        spec, protocol, Scenario.parse(spec.equals(WORD) ? "" : spec.substring(WORD.length() + 1)));
  }

  static SimulatedRecording of(Protocol protocol, Scenario scenario) {
    return new SimulatedRecording(WORD, protocol, scenario);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String format() {
    return "simulation";
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public boolean simulated() {
    return true;
  }

  @Override
  public boolean live() {
    return false;
  }

  @Override
  public Blocks read(List<Integer> wanted, int triggerMask) {
    SimulatedEeg eeg = new SimulatedEeg(conditions, scenario);
    return new Blocks() {
      @Override
      public @Nullable SignalBlock next() {
        SignalBlock all = eeg.next();
        return all == null
            ? null
            : new SignalBlock(
                all.firstSample(),
                all.sampleCount(),
                wanted.stream().map(channel -> all.microvolts()[channel]).toArray(double[][]::new),
                all.triggers(),
                false);
      }

      @Override
      public void close() {}
    };
  }

  @Override
  public void close() {}
}
