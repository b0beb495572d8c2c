package org.phaselock.agent.record;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.monitor.Quality;
import org.phaselock.agent.monitor.QualityMeter;
import org.phaselock.agent.report.Caveats;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.sweep.SweepStream;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.sweep.Sweep;

/** An open source with its sweeps, and the measure of their quality. */
public final class Input implements Closeable {
  private final Source source;
  private final Protocol protocol;
  private final @Nullable Opener again;
  private final QualityMeter meter = new QualityMeter();
  private final Caveats caveats = new Caveats();
  private final SweepStream stream;
  private final Deque<Sweep> waiting = new ArrayDeque<>();
  private boolean ended;

  /** Opens a source. */
  public interface Opener {
    Source open() throws IOException;
  }

  /**
   * Takes over the source, and closes it even if the protocol does not fit.
   *
   * @param again opens the same data from its start; null for an amplifier's stream
   */
  public Input(Source source, Protocol protocol, @Nullable Opener again) throws IOException {
    this.source = source;
    this.protocol = protocol;
    this.again = again;
    try {
      this.stream = SweepStream.open(meter.tap(source, protocol), protocol);
    } catch (IOException | RuntimeException failure) {
      source.close();
      throw failure;
    }
  }

  public String name() {
    return source.name();
  }

  public boolean simulated() {
    return source.simulated();
  }

  public SessionPlan plan() {
    return stream.plan();
  }

  /** Whether the data arrives in its own time. */
  boolean live() {
    return source instanceof Recording recording && recording.live();
  }

  /** Whether each run reads the same data from its start. */
  boolean repeats() {
    return again != null;
  }

  /** A second pass through a source that {@link #repeats}. */
  Input reopen() throws IOException {
    return new Input(requireNonNull(again).open(), protocol, again);
  }

  /** The next sweep, which stays the next; null if a short wait brought none. */
  @Nullable Sweep peek() throws IOException {
    if (waiting.isEmpty() && !ended) {
      List<Sweep> more = stream.next();
      if (more == null) {
        ended = true;
      } else {
        waiting.addAll(more);
      }
    }
    return waiting.peek();
  }

  /** Takes the sweep that {@link #peek} showed. */
  Sweep remove() {
    Sweep sweep = waiting.remove();
    meter.accept(sweep);
    return sweep;
  }

  /** Whether a sweep is there without reading on. */
  boolean ready() {
    return !waiting.isEmpty();
  }

  boolean ended() {
    return ended;
  }

  Quality quality() {
    List<Warning> alerts = stream.alerts();
    caveats.note(alerts);
    return meter.quality(alerts);
  }

  /** From the alerts that {@link #quality} has shown. */
  Caveats caveats() {
    return caveats;
  }

  @Override
  public void close() throws IOException {
    try (source) {
      stream.close();
    }
  }
}
