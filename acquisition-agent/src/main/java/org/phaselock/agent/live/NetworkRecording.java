package org.phaselock.agent.live;

import java.io.IOException;
import java.net.ProtocolException;
import java.net.UnknownHostException;
import java.time.Duration;
import java.util.List;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Channel;

/** An amplifier's software that serves its data over TCP. A lost connection is made again. */
final class NetworkRecording implements Recording {
  private static final String DISCONNECTED = "AMPLIFIER_DISCONNECTED";
  private static final int RETRY_MS = 250;

  private final Server server;
  private final Duration patience;
  private final Feed firstFeed;
  private volatile Wire wire;
  private volatile boolean closed;

  /**
   * Where and what to call.
   *
   * @param advice how to make the software serve its data
   */
  record Server(String software, String advice, String host, int port, Feed.Dialect dialect) {
    String name() {
      return software + " at " + host + ":" + port;
    }
  }

  private NetworkRecording(Server server, Duration patience, Wire wire, Feed firstFeed) {
    this.server = server;
    this.patience = patience;
    this.wire = wire;
    this.firstFeed = firstFeed;
  }

  /** The first connection must succeed, so that a wrong address shows at once. */
  static NetworkRecording connect(Server server, Duration patience) {
    try {
      Wire wire = Wire.connect(server.host(), server.port());
      try {
        return new NetworkRecording(server, patience, wire, server.dialect().greet(wire));
      } catch (IOException | RuntimeException failure) {
        wire.close();
        throw failure;
      }
    } catch (UnknownHostException unknown) {
      throw new BadInput("No computer is named %s. Check the source's address.", server.host());
    } catch (ProtocolException garbled) {
      throw new BadInput(
          "The data of %s cannot be read: %s. %s",
          server.name(), garbled.getMessage(), server.advice());
    } catch (IOException failure) {
      throw new BadInput(
          "No data comes from %s (%s). %s", server.name(), failure.getMessage(), server.advice());
    }
  }

  @Override
  public Blocks read(List<Integer> channels, int triggerMask) {
    return new LiveBlocks(
        channels, triggerMask, channels().get(0).sampleRateHz(), patience, this::decodeUntilClosed);
  }

  private void decodeUntilClosed(Timeline timeline) throws IOException {
    for (boolean first = true; !closed; first = false) {
      String reason = "it closed the connection";
      try (Wire current = first ? wire : Wire.connect(server.host(), server.port())) {
        wire = current;
        if (closed) {
          return;
        }
        Feed feed = first ? firstFeed : server.dialect().greet(current);
        requireSameSetUp(channels(), feed.channels());
        timeline.report(DISCONNECTED, List.of());
        feed.decodeInto(timeline);
      } catch (IOException failure) {
        reason = String.valueOf(failure.getMessage());
      }
      timeline.breakOff();
      if (timeline.alerts().stream().noneMatch(alert -> alert.code().equals(DISCONNECTED))) {
        timeline.report(
            Warning.of(
                DISCONNECTED,
                "Lost %s (%s). Reconnecting; after %d s without data the recording ends.",
                server.name(),
                reason,
                patience.toSeconds()));
      }
      try {
        Thread.sleep(RETRY_MS);
      } catch (InterruptedException stopped) {
        return;
      }
    }
  }

  /** Sweeps of two set-ups must not meet in one average. */
  static void requireSameSetUp(List<Channel> before, List<Channel> now) {
    BadInput.require(
        before.equals(now),
        "The amplifier's channels, range or rate changed during the test, from %d channels at %s Hz to %d at %s Hz. Record again with one set-up.",
        before.size(),
        before.get(0).sampleRateHz(),
        now.size(),
        now.get(0).sampleRateHz());
  }

  @Override
  public List<Channel> channels() {
    return firstFeed.channels();
  }

  @Override
  public boolean live() {
    return true;
  }

  @Override
  public String name() {
    return server.name();
  }

  @Override
  public String format() {
    return server.software();
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  @Override
  public void close() throws IOException {
    closed = true;
    wire.close();
  }
}
