package org.phaselock.agent.format.recording;

import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Puts triggers from any origin into the order that blocks promise. A trigger listed twice is given
 * once, since a sweep counted twice would look like a response.
 */
public final class TriggerQueue {
  private static final Comparator<Trigger> ORDER =
      Comparator.comparingLong(Trigger::sample).thenComparing(Trigger::code);

  private final NavigableSet<Trigger> waiting = new TreeSet<>(ORDER);
  private final long latestSamples;
  private long earliestAllowed;
  private int missed;

  public TriggerQueue(double sampleRateHz) {
    this.latestSamples = (long) (SignalBlock.LATEST_TRIGGER_SECONDS * sampleRateHz);
  }

  /** Ignores a trigger before the first sample, or without a code. */
  public void add(Trigger trigger) {
    if (trigger.sample() < 0 || trigger.code().isEmpty()) {
      return;
    }
    if (trigger.sample() >= earliestAllowed) {
      waiting.add(trigger);
    } else {
      missed++;
    }
  }

  /** The triggers before {@code end}, for a block that ends there or just after. */
  public List<Trigger> takeBefore(long end) {
    Set<Trigger> due = waiting.headSet(new Trigger(end, ""), false);
    List<Trigger> taken = List.copyOf(due);
    due.clear();
    earliestAllowed = Math.max(earliestAllowed, end - latestSamples);
    if (!taken.isEmpty()) {
      earliestAllowed = Math.max(earliestAllowed, taken.get(taken.size() - 1).sample() + 1);
    }
    return taken;
  }

  /** A block without data for the triggers that remain before the end, or null if none do. */
  public @Nullable SignalBlock lastBlock(long end, int channels) {
    List<Trigger> last = takeBefore(end);
    return last.isEmpty() ? null : new SignalBlock(end, 0, new double[channels][0], last, false);
  }

  public List<Warning> alerts() {
    return missed == 0
        ? List.of()
        : List.of(
            Warning.of(
                "LATE_TRIGGERS",
                "%,d triggers reached the file too long after their data and were left out. Analyse the finished file to include them.",
                missed));
  }
}
