package org.phaselock.agent.live;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import org.phaselock.agent.format.recording.RecordingLimits;
import org.phaselock.agent.format.recording.TriggerQueue;
import org.phaselock.agent.source.TriggerLine;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Puts the samples and triggers of successive connections on one count. A trigger whose place is
 * not certain is dropped, since a shifted sweep would blur the response.
 */
final class Timeline {
  private final int[] selected;
  private final double sampleRateHz;
  private final Receiver receiver;
  private final TriggerLine line;
  private final Map<String, List<Warning>> alerts = new ConcurrentSkipListMap<>();
  private TriggerQueue triggers;
  private int marksWithoutData;
  private long position;
  private long lastBreak;
  private int gaps;

  /** Takes the blocks. */
  interface Receiver {
    void accept(SignalBlock block) throws IOException;
  }

  /** A stretch of all the channels of a {@link Feed}. */
  interface Samples {
    double microvolts(int sample, int channel);
  }

  Timeline(List<Integer> selected, int triggerMask, double sampleRateHz, Receiver receiver) {
    this.selected = selected.stream().mapToInt(Integer::intValue).toArray();
    this.sampleRateHz = sampleRateHz;
    this.receiver = receiver;
    this.line = new TriggerLine(sampleRateHz, triggerMask);
    this.triggers = new TriggerQueue(sampleRateHz);
  }

  /** Notes a trigger so many samples after the start of the next stretch, or before it. */
  void mark(long ahead, String code) throws IOException {
    Wire.expect(++marksWithoutData <= RecordingLimits.EVENTS, "it sends markers without data");
    if (position + ahead >= lastBreak) {
      triggers.add(new Trigger(position + ahead, code));
    }
  }

  /** Takes the value of the trigger channel at each sample of the next stretch in turn. */
  void triggerValue(int ahead, int value) {
    line.accept(position + ahead, value);
  }

  void append(int count, Samples samples) throws IOException {
    double[][] rows = new double[selected.length][count];
    for (int row = 0; row < rows.length; row++) {
      for (int sample = 0; sample < count; sample++) {
        rows[row][sample] = samples.microvolts(sample, selected[row]);
      }
    }
    line.take().forEach(triggers::add);
    List<Trigger> due = triggers.takeBefore(position + count);
    if (count > 0 || !due.isEmpty()) {
      boolean afterBreak = position > 0 && position == lastBreak && count > 0;
      receiver.accept(new SignalBlock(position, count, rows, due, afterBreak));
      position += count;
    }
    if (count > 0) {
      marksWithoutData = 0;
    }
    if (!triggers.alerts().isEmpty()) {
      report(Warning.of("LATE_TRIGGERS", "Triggers came too long after their data to be used."));
    }
  }

  /** Sends the triggers whose data has already gone out. */
  void flush() throws IOException {
    append(0, (sample, channel) -> 0);
  }

  /** The stream ends here. */
  void end() throws IOException {
    line.interrupt();
    flush();
  }

  /** So many samples were lost. */
  void skip(long samples) throws IOException {
    end();
    position += samples;
    reportGap();
  }

  /** An unknown number of samples was lost, and with it the place of every waiting trigger. */
  void breakOff() throws IOException {
    end();
    triggers = new TriggerQueue(sampleRateHz);
    if (position > lastBreak) {
      lastBreak = position;
      reportGap();
    }
  }

  private void reportGap() {
    gaps++;
    report(
        Warning.of(
            "DATA_LOST",
            "The amplifier's data has %s. Sweeps that cross a gap are rejected.",
            gaps == 1 ? "a gap" : gaps + " gaps"));
  }

  /** Raises an alert, in place of any earlier one with its code. */
  void report(Warning alert) {
    report(alert.code(), List.of(alert));
  }

  /** Replaces the alerts on one matter. */
  void report(String matter, List<Warning> current) {
    alerts.put(matter, current);
  }

  /** Any thread may ask. */
  List<Warning> alerts() {
    return alerts.values().stream().flatMap(List::stream).toList();
  }
}
