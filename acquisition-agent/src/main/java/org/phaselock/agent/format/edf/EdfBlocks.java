package org.phaselock.agent.format.edf;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Calibration;
import org.phaselock.agent.format.recording.Growth;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.recording.TriggerQueue;
import org.phaselock.agent.source.BioSemiStatus;
import org.phaselock.agent.source.Blocks;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/** One pass through an EDF or BDF file, finished or growing. No block spans two records. */
final class EdfBlocks implements Blocks {
  private final EdfHeader header;
  private final List<EdfSignal> signals;
  private final EdfSignal clock;
  private final EdfAnnotations annotations;
  private final @Nullable EdfTriggerChannel triggerChannel;
  private final TriggerQueue triggers;
  private @Nullable Growth growth;
  private long position;
  private long end;

  /** Follows the file if {@code growth} is given, and otherwise reads {@code records} records. */
  EdfBlocks(
      EdfHeader header, List<EdfSignal> signals, int mask, long records, @Nullable Growth growth)
      throws IOException {
    this.header = header;
    this.signals = signals;
    this.clock = signals.get(0);
    this.annotations = new EdfAnnotations(header);
    EdfSignal trigger = header.trigger();
    this.triggerChannel =
        trigger == null ? null : new EdfTriggerChannel(header, trigger, clock, mask);
    this.triggers = new TriggerQueue(clock.rateHz());
    this.growth = growth;
    if (growth == null) {
      admit(records);
    }
  }

  @Override
  public @Nullable SignalBlock next() throws IOException {
    if (position >= end && growth != null) {
      if (growth.ended(header.looksFinished())) {
        growth = null;
      }
      admit(header.storedRecords());
    }
    if (position < end) {
      return read();
    }
    if (growth != null) {
      return Growth.waitAt(position, signals.size());
    }
    if (triggerChannel != null) {
      triggerChannel.interrupt();
      triggerChannel.take().forEach(triggers::add);
    }
    return triggers.lastBlock(end, signals.size());
  }

  private void admit(long records) throws IOException {
    annotations.scan(records);
    for (EdfAnnotations.Annotation annotation : annotations.take(growth == null)) {
      Long sample = annotations.sampleAt(annotation.seconds(), clock);
      if (sample != null) {
        triggers.add(new Trigger(sample, annotation.text()));
      }
    }
    end = records * clock.samplesPerRecord();
    if (growth != null && triggerChannel == null) {
      end = Growth.readable(end, annotations.latestSample(clock), clock.rateHz());
    }
  }

  private SignalBlock read() throws IOException {
    long record = position / clock.samplesPerRecord();
    int first = (int) (position % clock.samplesPerRecord());
    int count =
        (int)
            Math.min(
                end - position,
                Math.min(
                    RecordingLimits.blockSamples(signals.size()),
                    clock.samplesPerRecord() - first));
    boolean afterBreak = first == 0 && annotations.followsGap(record);
    long settled = position + count;
    if (triggerChannel != null) {
      if (afterBreak) {
        triggerChannel.interrupt();
      }
      triggerChannel.readTo(position + count);
      triggerChannel.take().forEach(triggers::add);
      NavigableSet<Long> resumptions = triggerChannel.resumptions();
      afterBreak |= resumptions.removeIf(sample -> sample <= position);
      if (!resumptions.isEmpty()) {
        count = (int) Math.min(count, resumptions.first() - position);
      }
      settled = Math.min(position + count, triggerChannel.settledBefore());
    }
    double[][] microvolts = new double[signals.size()][];
    for (int i = 0; i < microvolts.length; i++) {
      microvolts[i] = decode(signals.get(i), record, first, count);
    }
    SignalBlock block =
        new SignalBlock(position, count, microvolts, triggers.takeBefore(settled), afterBreak);
    position += count;
    return block;
  }

  private double[] decode(EdfSignal signal, long record, int first, int count) throws IOException {
    int[] stored = header.samples(signal, record, first, count);
    Calibration calibration = signal.calibration();
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = calibration.apply(stored[i]);
    }
    return values;
  }

  @Override
  public List<Warning> alerts() {
    List<Warning> alerts = new ArrayList<>(triggers.alerts());
    if (triggerChannel != null) {
      BioSemiStatus status = triggerChannel.status();
      alerts.addAll(growth == null ? status.alertsSoFar() : status.alerts());
      if (growth == null && position >= end && annotations.isEmpty()) {
        alerts.addAll(triggerChannel.constancy());
      }
    }
    if (growth != null) {
      alerts.addAll(growth.alerts());
    }
    return alerts;
  }

  @Override
  public void close() {
    // The recording owns the file.
  }
}
