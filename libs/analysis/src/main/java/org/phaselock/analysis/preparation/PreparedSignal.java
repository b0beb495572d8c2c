package org.phaselock.analysis.preparation;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;

/**
 * A recording held whole, referenced and filtered for one condition, from which epochs can be cut
 * anywhere. Once it is finished, several threads may cut at once.
 */
public final class PreparedSignal {
  private final ConditionPlan plan;
  private final List<Integer> channels;
  private final Derivation derivation;
  private final Resampler resampler;
  private final double sampleRateHz;

  /** {@code source} names the recording in messages. */
  public PreparedSignal(Condition condition, String source, List<Channel> available) {
    ChannelChoice choice = new ChannelChoice(source, available);
    Montage montage = choice.choose(condition.preparation());
    channels = choice.rows();
    sampleRateHz = available.get(channels.get(0)).sampleRateHz();
    plan =
        new ConditionPlan(
            condition,
            requireNonNullElse(condition.preparation().resampleHz(), sampleRateHz),
            List.of());
    derivation = new Derivation(montage, sampleRateHz);
    resampler = new Resampler(sampleRateHz, plan.sampleRateHz());
  }

  public ConditionPlan plan() {
    return plan;
  }

  /** The recording's channels that each block must hold, in this order. */
  public List<Integer> channels() {
    return channels;
  }

  /** Appends a block. Gaps are closed up. */
  public void accept(SignalBlock block) {
    if (block.sampleCount() > 0) {
      derivation.accept(block.microvolts());
    }
  }

  public void finish() {
    derivation.finish();
  }

  /** In the recording's samples. */
  public long length() {
    return derivation.end();
  }

  /** How many of the recording's samples an epoch covers. */
  public int epochLength() {
    return resampler.inputAt(plan.samplesPerChannel() - 1) + 1;
  }

  /** The tested channels' epochs that start at one of the recording's samples. */
  public double[][] epochAt(long start) {
    double[][] epoch = new double[plan.channelCount()][];
    Arrays.setAll(
        epoch,
        c ->
            resampler.read(
                derivation.read(
                    c, start - resampler.reach(), start + epochLength() + resampler.reach()),
                0,
                plan.samplesPerChannel()));
    return epoch;
  }
}
