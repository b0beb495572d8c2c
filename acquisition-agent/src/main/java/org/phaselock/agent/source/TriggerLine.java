package org.phaselock.agent.source;

import java.util.ArrayList;
import java.util.List;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Turns the values of a trigger channel into triggers, one for each change to a code other than 0.
 *
 * <p>The bits of a port do not switch together, so 17 may read as 16 for a moment. A brief value
 * whose bits lie on the way from the code before to the code after is part of that one change,
 * which is timed at its first sample. Any other value is a code, however brief. The value that the
 * line has at the start is no trigger, since its onset is unknown.
 */
public final class TriggerLine {
  private static final double SETTLING_SECONDS = 0.0005;

  private final int mask;
  private final long settlingSamples;
  private final List<Trigger> found = new ArrayList<>();
  private boolean started;
  private int settled;
  private int current;
  private long currentSince;
  private long changeBegan;

  public TriggerLine(double sampleRateHz, int mask) {
    this.mask = mask;
    this.settlingSamples = Math.max(1, (long) (SETTLING_SECONDS * sampleRateHz));
  }

  /** Takes the line's value at the next sample. */
  public void accept(long sample, int rawValue) {
    int value = rawValue & mask;
    if (!started) {
      started = true;
      settled = value;
      current = value;
    } else if (value != current) {
      boolean onTheWay = current != 0 && ((current ^ settled) & ~(value ^ settled)) == 0;
      if (current == settled || !onTheWay) {
        settle();
        changeBegan = sample;
      }
      current = value;
      currentSince = sample;
    } else if (current != settled && sample - currentSince >= settlingSamples) {
      settle();
    }
  }

  /** Call at the end of the data and at a gap in it. The next value is a new start. */
  public void interrupt() {
    settle();
    started = false;
  }

  /** The triggers that have settled since the last call, in order. */
  public List<Trigger> take() {
    List<Trigger> taken = List.copyOf(found);
    found.clear();
    return taken;
  }

  /** The sample of a change that has not settled yet, or {@link Long#MAX_VALUE}. */
  public long unsettledSince() {
    return current == settled ? Long.MAX_VALUE : changeBegan;
  }

  private void settle() {
    if (current != settled && current != 0) {
      found.add(new Trigger(changeBegan, Integer.toString(current)));
    }
    settled = current;
  }
}
