package org.phaselock.agent.format.recording;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.phaselock.analysis.sweep.Trigger;

/**
 * The events that a file lists beside its samples, and the triggers and breaks that they stand for.
 */
public final class Marks {
  private final String name;
  private final List<Event> first = new ArrayList<>();
  private final List<Trigger> triggers = new ArrayList<>();
  private final NavigableSet<Long> breaks = new TreeSet<>();
  private final Map<String, String> codes = new HashMap<>();
  private long count;
  private long latest;

  /** Of the file called {@code name}. */
  public Marks(String name) {
    this.name = name;
  }

  /** Counts an event, whatever it stands for. */
  public void list(Event event) {
    RecordingLimits.requireEvents(name, ++count);
    if (first.size() < Events.SHOWN) {
      first.add(event);
    }
  }

  public void addTrigger(long sample, String code) {
    triggers.add(new Trigger(sample, codes.computeIfAbsent(code, same -> same)));
    latest = Math.max(latest, sample);
  }

  /** An unknown time passed before this sample. */
  public void addBreak(long sample) {
    if (sample > 0) {
      breaks.add(sample);
    }
  }

  /** A break before each trial. */
  public void addTrials(long trials, long samplesPerTrial) {
    RecordingLimits.requireEvents(name, trials);
    for (long trial = 1; trial < trials; trial++) {
      addBreak(trial * samplesPerTrial);
    }
  }

  /**
   * Keeps only the triggers on which the trials were cut, if there are such. Trials overlap, so a
   * stimulus shows in its neighbours' trials too, and would be counted twice.
   *
   * @param zeros each trial's sample of time zero. A trigger that rounding left one sample off is
   *     moved there
   */
  public void lockTo(NavigableSet<Long> zeros) {
    List<Trigger> locked = new ArrayList<>();
    for (Trigger trigger : triggers) {
      Long zero = zeros.ceiling(trigger.sample() - 1);
      if (zero != null && zero <= trigger.sample() + 1) {
        locked.add(new Trigger(zero, trigger.code()));
      }
    }
    if (!locked.isEmpty()) {
      triggers.clear();
      triggers.addAll(locked);
    }
  }

  public Events events() {
    return new Events(count, first);
  }

  /** In the order of the file. */
  List<Trigger> triggersFrom(int index) {
    return triggers.subList(index, triggers.size());
  }

  long latestTrigger() {
    return latest;
  }

  boolean breakAt(long sample) {
    return breaks.contains(sample);
  }

  /** {@link Long#MAX_VALUE} if there is none. */
  long breakAfter(long sample) {
    return requireNonNullElse(breaks.higher(sample), Long.MAX_VALUE);
  }
}
