package org.phaselock.agent.live;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.source.Blocks;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.SignalBlock;

/**
 * Reads an amplifier on a thread of its own. A slow disk then delays the sweeps but not the
 * amplifier's software, which would drop data that it cannot hand over.
 */
final class LiveBlocks implements Blocks {
  private static final int QUEUED_VALUES = 4 << 20;
  private static final int VALUES_PER_BLOCK = 16;
  private static final int POLL_MS = 100;
  private static final Duration NOTICEABLE_SILENCE = Duration.ofSeconds(3);

  private final BlockingQueue<SignalBlock> queue = new LinkedBlockingQueue<>();
  private final Semaphore room = new Semaphore(QUEUED_VALUES);
  private final int rows;
  private final Timeline timeline;
  private final @Nullable Duration patience;
  private final Thread reader;
  private volatile boolean ended;
  private volatile @Nullable Exception failure;
  private long position;
  private long lastDataNanos = System.nanoTime();

  /** Fills a timeline until the source ends. */
  interface Decoder {
    void decodeInto(Timeline timeline) throws IOException;
  }

  /** After {@code patience} without data the source counts as ended; null waits for ever. */
  LiveBlocks(
      List<Integer> channels,
      int triggerMask,
      double sampleRateHz,
      @Nullable Duration patience,
      Decoder decoder) {
    this.rows = channels.size();
    this.patience = patience;
    this.timeline = new Timeline(channels, triggerMask, sampleRateHz, this::enqueue);
    this.reader = new Thread(() -> decode(decoder), "amplifier");
    reader.setDaemon(true);
    reader.start();
  }

  private void decode(Decoder decoder) {
    try {
      decoder.decodeInto(timeline);
    } catch (IOException | RuntimeException problem) {
      failure = problem;
    } finally {
      ended = true;
    }
  }

  private void enqueue(SignalBlock block) throws InterruptedIOException {
    try {
      room.acquire(weight(block));
    } catch (InterruptedException closed) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    queue.add(block);
  }

  private int weight(SignalBlock block) {
    return (int) Math.min(QUEUED_VALUES, (long) rows * block.sampleCount() + VALUES_PER_BLOCK);
  }

  @Override
  public @Nullable SignalBlock next() throws IOException {
    boolean nothingFollows = ended;
    SignalBlock block;
    try {
      block = queue.poll(nothingFollows ? 0 : POLL_MS, MILLISECONDS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
    if (block != null) {
      room.release(weight(block));
      position = block.firstSample() + block.sampleCount();
      lastDataNanos = System.nanoTime();
      return block;
    }
    if (nothingFollows) {
      rethrowFailure();
      return null;
    }
    return patience != null && silentFor(patience)
        ? null
        : new SignalBlock(position, 0, new double[rows][0], List.of(), false);
  }

  private void rethrowFailure() throws IOException {
    Exception problem = failure;
    if (problem instanceof IOException io) {
      throw io;
    }
    if (problem instanceof RuntimeException unchecked) {
      throw unchecked;
    }
  }

  private boolean silentFor(Duration time) {
    return System.nanoTime() - lastDataNanos > time.toNanos();
  }

  @Override
  public List<Warning> alerts() {
    List<Warning> alerts = new ArrayList<>(timeline.alerts());
    if (queue.isEmpty() && silentFor(NOTICEABLE_SILENCE)) {
      alerts.add(Warning.of("NO_DATA", "The amplifier sends no data. Check that it is running."));
    }
    return alerts;
  }

  @Override
  public void close() {
    reader.interrupt();
  }
}
