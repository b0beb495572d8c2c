package org.phaselock.agent.format.recording;

import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Limits;

/** The largest recordings that are read. Their length has no limit. */
public final class RecordingLimits {
  public static final int CHANNELS = 4_096;
  public static final int EVENTS = 500_000;

  /** Of a header, parameter or label file. */
  public static final int HEADER_BYTES = 8 << 20;

  private static final double LOWEST_RATE_HZ = 1e-6;
  private static final int VALUES_PER_BLOCK = 1 << 18;
  private static final int SAMPLES_PER_BLOCK = 1 << 13;

  private RecordingLimits() {}

  public static int channels(String name, double count) {
    BadInput.require(
        count >= 1 && count <= CHANNELS && count == Math.rint(count),
        "%s declares %s channels, but 1 to %,d can be read. Export it again with the channels that you need.",
        name,
        count,
        CHANNELS);
    return (int) count;
  }

  public static double rate(String name, double hz) {
    BadInput.require(
        hz >= LOWEST_RATE_HZ && hz <= Limits.SAMPLE_RATE_HZ,
        "%s declares a sample rate of %s Hz, but it must be above 0 and at most %s Hz. Export it again at such a rate.",
        name,
        hz,
        Limits.SAMPLE_RATE_HZ);
    return hz;
  }

  public static void requireEvents(String name, long count) {
    BadInput.require(
        count <= EVENTS,
        "%s has more than %,d events, which is the limit. Export it in shorter parts.",
        name,
        EVENTS);
  }

  /** The most samples in a block of so many channels. */
  public static int blockSamples(int channels) {
    return Math.min(SAMPLES_PER_BLOCK, VALUES_PER_BLOCK / channels);
  }
}
