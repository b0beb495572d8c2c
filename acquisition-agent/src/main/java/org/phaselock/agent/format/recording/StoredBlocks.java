package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.TriggerLine;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/** One pass through a {@link StoredRecording}. No block spans a break. */
final class StoredBlocks implements Blocks {
  private final List<Montage.Signal> signals;
  private final int[] positions;
  private final double rateHz;
  private final Marks marks;
  private final TriggerQueue triggers;
  private final @Nullable TriggerLine line;
  private @Nullable Followed followed;
  private Samples samples;
  private int queued;
  private long position;
  private long end;

  private record Followed(Growth growth, StoredRecording.MarkReader marks) {}

  StoredBlocks(
      StoredRecording.Content content,
      List<Integer> channels,
      int mask,
      StoredRecording.@Nullable Growing growing) {
    Montage montage = content.montage();
    signals = channels.stream().map(montage.signals()::get).toList();
    positions =
        Stream.concat(
                signals.stream().map(Montage.Signal::position),
                Stream.ofNullable(montage.triggerChannel()))
            .mapToInt(Integer::intValue)
            .toArray();
    rateHz = montage.rateHz();
    marks = content.marks();
    samples = content.samples();
    triggers = new TriggerQueue(rateHz);
    line = montage.triggerChannel() == null ? null : new TriggerLine(rateHz, mask);
    if (growing == null) {
      admit();
    } else {
      followed =
          new Followed(
              new Growth(samples.numbers().file(), growing.following(), 0), growing.marks());
    }
  }

  @Override
  public @Nullable SignalBlock next() throws IOException {
    if (position >= end && followed != null) {
      boolean finished = followed.growth.ended(false);
      samples = Samples.multiplexed(samples.numbers(), samples.channels());
      followed.marks.readOn(finished);
      followed = finished ? null : followed;
      admit();
    }
    if (position < end) {
      return read();
    }
    return followed == null
        ? triggers.lastBlock(end, signals.size())
        : Growth.waitAt(position, signals.size());
  }

  private void admit() {
    List<Trigger> fresh = marks.triggersFrom(queued);
    fresh.forEach(triggers::add);
    queued += fresh.size();
    end =
        followed == null
            ? samples.count()
            : Growth.readable(samples.count(), marks.latestTrigger(), rateHz);
  }

  private SignalBlock read() throws IOException {
    long stop = Math.min(end, marks.breakAfter(position));
    int count = (int) Math.min(stop - position, RecordingLimits.blockSamples(positions.length));
    double[][] values = samples.read(positions, position, count);
    for (int channel = 0; channel < signals.size(); channel++) {
      Calibration calibration = signals.get(channel).calibration();
      double[] row = values[channel];
      Arrays.setAll(row, i -> calibration.apply(row[i]));
    }
    long settled = position + count;
    if (line != null) {
      for (int i = 0; i < count; i++) {
        line.accept(position + i, (int) values[signals.size()][i]);
      }
      if (settled == stop) {
        line.interrupt();
      }
      line.take().forEach(triggers::add);
      settled = Math.min(settled, line.unsettledSince());
    }
    SignalBlock block =
        new SignalBlock(
            position,
            count,
            Arrays.copyOf(values, signals.size()),
            triggers.takeBefore(settled),
            marks.breakAt(position));
    position += count;
    return block;
  }

  @Override
  public List<Warning> alerts() {
    List<Warning> alerts = new ArrayList<>(triggers.alerts());
    if (followed != null) {
      alerts.addAll(followed.growth.alerts());
    }
    return alerts;
  }

  @Override
  public void close() {
    // The recording owns the files.
  }
}
