package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.List;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;

/** Watches a file that is still being written, for one pass through it. */
public final class Growth {
  private static final long POLL_MS = 50;

  /** How far reading stays behind the file, at most, while it waits for marks. */
  private static final double MARK_PATIENCE_SECONDS = 10;

  private final BinaryFile file;
  private final Duration idle;
  private final Duration usualPause;
  private long size = -1;
  private long changedAt = System.nanoTime();

  /** For a file whose data comes in steps of {@code stepSeconds}. */
  public Growth(BinaryFile file, Following following, double stepSeconds) {
    this.file = file;
    this.idle = following.idle().plusSeconds((long) stepSeconds);
    this.usualPause = Following.WRITING_INTERVAL.plusSeconds((long) stepSeconds);
  }

  /**
   * Looks at the file again, and tells whether its writer is done.
   *
   * @param looksFinished whether the header agrees with the size, which shortens the wait
   */
  public boolean ended(boolean looksFinished) throws IOException {
    long now = file.size();
    BadInput.require(
        now >= size,
        "%s became shorter while it was read, so a new recording has replaced it. Start a new session.",
        file.name());
    if (now > size) {
      size = now;
      changedAt = System.nanoTime();
    }
    return unchangedFor(idle) || (looksFinished && unchangedFor(usualPause));
  }

  /**
   * How many of the stored samples may be read. Recorders write marks later than data, so reading
   * stays close enough to the latest mark for the next one to be in time.
   */
  public static long readable(long storedSamples, long latestMark, double sampleRateHz) {
    long afterMark = latestMark + (long) (SignalBlock.LATEST_TRIGGER_SECONDS * sampleRateHz);
    long overdue = storedSamples - (long) (MARK_PATIENCE_SECONDS * sampleRateHz);
    return Math.min(storedSamples, Math.max(afterMark, overdue));
  }

  /** Waits a moment, and gives a block without data. */
  public static SignalBlock waitAt(long sample, int channels) throws IOException {
    pause();
    return new SignalBlock(sample, 0, new double[channels][0], List.of(), false);
  }

  public List<Warning> alerts() {
    return unchangedFor(usualPause)
        ? List.of(
            Warning.of(
                "FILE_NOT_GROWING",
                "%s has stopped growing. Resume saving, or the recording counts as finished after %d s.",
                file.name(),
                idle.toSeconds()))
        : List.of();
  }

  private boolean unchangedFor(Duration time) {
    return System.nanoTime() - changedAt > time.toNanos();
  }

  static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(POLL_MS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("Interrupted while waiting for a file to grow.");
    }
  }
}
