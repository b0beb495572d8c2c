package org.phaselock.analysis.protocol;

import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

/** A stretch of time after the stimulus onset; the start belongs to it and the end does not. */
public record TimeWindow(double fromMs, double toMs) {
  public TimeWindow {
    BadInput.require(fromMs < toMs, "[%s, %s] ms must end after it starts.", fromMs, toMs);
    BadInput.require(
        fromMs >= -Limits.TIME_MS && toMs <= Limits.TIME_MS,
        "[%s, %s] ms must lie within %s ms of the onset.",
        fromMs,
        toMs,
        Limits.TIME_MS);
  }

  /** The sample nearest to a time, counted from the onset. */
  public static int sampleAt(double ms, double sampleRateHz) {
    return (int) Math.floor(ms * sampleRateHz / 1000 + 0.5);
  }

  public int firstSample(double sampleRateHz) {
    return sampleAt(fromMs, sampleRateHz);
  }

  public int sampleCount(double sampleRateHz) {
    return sampleAt(toMs, sampleRateHz) - firstSample(sampleRateHz);
  }

  public double lengthMs() {
    return toMs - fromMs;
  }

  public boolean contains(TimeWindow other) {
    return fromMs <= other.fromMs && other.toMs <= toMs;
  }

  @Override
  public String toString() {
    return Text.format("[%s, %s]", fromMs, toMs);
  }
}
