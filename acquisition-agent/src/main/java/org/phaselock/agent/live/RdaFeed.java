package org.phaselock.agent.live;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Trigger;

/** Remote Data Access of BrainVision Recorder, with 16-bit or float samples. */
final class RdaFeed implements Feed {
  private static final ByteBuffer SIGNATURE =
      ByteBuffer.wrap(HexFormat.of().parseHex("8e45584396c9864caf4a98bbf6c91450"));
  private static final int HEADER_BYTES = 24;
  private static final int DATA_HEADER_BYTES = 12;
  private static final int MARKER_HEADER_BYTES = 16;
  private static final int SEGMENTS_PER_BLOCK = 16;
  private static final int START = 1;
  private static final int INT16_DATA = 2;
  private static final int STOP = 3;
  private static final int FLOAT_DATA = 4;

  private final Wire wire;
  private final List<Channel> channels;
  private double[] resolutions;
  private boolean counting;
  private int lastBlock;

  private record Message(int type, ByteBuffer body) {}

  private record SetUp(List<Channel> channels, double[] resolutions) {}

  /** Waits for the start message, which Recorder sends while it is monitoring. */
  RdaFeed(Wire wire) throws IOException {
    this.wire = wire;
    Message start = next(wire);
    while (start.type() != START) {
      wire.requireGreetingInTime();
      start = next(wire);
    }
    SetUp setUp = setUp(start.body());
    this.channels = setUp.channels();
    this.resolutions = setUp.resolutions();
  }

  @Override
  public List<Channel> channels() {
    return channels;
  }

  @Override
  public void decodeInto(Timeline timeline) throws IOException {
    while (true) {
      Message message = next(wire);
      switch (message.type()) {
        case INT16_DATA -> data(message.body(), NumberType.INT16, timeline);
        case FLOAT_DATA -> data(message.body(), NumberType.FLOAT32, timeline);
        case START -> {
          SetUp setUp = setUp(message.body());
          NetworkRecording.requireSameSetUp(channels, setUp.channels());
          resolutions = setUp.resolutions();
          counting = false;
          timeline.breakOff();
        }
        case STOP -> timeline.breakOff();
        default -> {} // State, impedances and keep-alives. Lost data shows in the block number.
      }
    }
  }

  private static Message next(Wire wire) throws IOException {
    ByteBuffer header = wire.read(HEADER_BYTES);
    Wire.expect(header.slice(0, 16).equals(SIGNATURE), "a message lacks the RDA signature");
    return new Message(
        header.getInt(20), wire.read(Integer.toUnsignedLong(header.getInt(16)) - HEADER_BYTES));
  }

  private static SetUp setUp(ByteBuffer body) throws IOException {
    Wire.expect(body.remaining() >= 12, "its start message is cut short");
    int count = body.getInt();
    double sampleRateHz = 1e6 / body.getDouble();
    Wire.expectSetUp(count, sampleRateHz);
    Wire.expect(body.remaining() >= count * Double.BYTES, "its start message is cut short");
    double[] resolutions = new double[count];
    for (int channel = 0; channel < count; channel++) {
      double resolution = body.getDouble();
      Wire.expect(
          resolution > 0 && Double.isFinite(resolution), "a resolution is %s uV", resolution);
      resolutions[channel] = resolution;
    }
    List<Channel> channels = new ArrayList<>();
    for (int channel = 0; channel < count; channel++) {
      String name = text(body);
      channels.add(Channel.eeg(name.isEmpty() ? String.valueOf(channel + 1) : name, sampleRateHz));
    }
    return new SetUp(List.copyOf(channels), resolutions);
  }

  private void data(ByteBuffer body, NumberType format, Timeline timeline) throws IOException {
    Wire.expect(body.remaining() >= DATA_HEADER_BYTES, "a data message is cut short");
    int block = body.getInt();
    int points = body.getInt();
    int markers = body.getInt();
    long sampleBytes = (long) points * channels.size() * format.bytes();
    Wire.expect(points >= 0 && sampleBytes <= body.remaining(), "a data message is cut short");
    if (counting && block == lastBlock) {
      return;
    }
    // Blocks need not be equally long, so the length of the lost ones is not known.
    if (counting && block != lastBlock + 1) {
      timeline.breakOff();
    }
    counting = true;
    lastBlock = block;
    ByteBuffer values = take(body, (int) sampleBytes);

    List<Trigger> triggers = new ArrayList<>();
    SortedSet<Integer> segments = new TreeSet<>();
    for (int i = 0; i < markers; i++) {
      Wire.expect(body.remaining() >= MARKER_HEADER_BYTES, "a marker is cut short");
      int size = body.getInt(body.position());
      Wire.expect(size >= MARKER_HEADER_BYTES && size <= body.remaining(), "a marker is cut short");
      ByteBuffer marker = take(body, size).position(MARKER_HEADER_BYTES);
      int position = marker.getInt(4);
      if (text(marker).equals("New Segment")) {
        segments.add(Math.max(0, Math.min(points, position)));
      } else {
        triggers.add(new Trigger(position, text(marker)));
      }
    }

    Wire.expect(segments.size() <= SEGMENTS_PER_BLOCK, "a block is broken into many segments");
    int from = 0;
    for (int to : segments) {
      append(values, format, from, to, triggers, timeline);
      timeline.breakOff();
      from = to;
    }
    append(values, format, from, points, triggers, timeline);
  }

  /** The timeline drops the triggers that lie beyond a break on either side. */
  private void append(
      ByteBuffer values,
      NumberType format,
      int from,
      int to,
      List<Trigger> triggers,
      Timeline timeline)
      throws IOException {
    for (Trigger trigger : triggers) {
      timeline.mark(trigger.sample() - from, trigger.code());
    }
    timeline.append(
        to - from,
        (sample, channel) ->
            format.get(values, ((from + sample) * channels.size() + channel) * format.bytes())
                * resolutions[channel]);
  }

  private static ByteBuffer take(ByteBuffer body, int length) {
    ByteBuffer part = body.slice(body.position(), length).order(ByteOrder.LITTLE_ENDIAN);
    body.position(body.position() + length);
    return part;
  }

  /** Reads up to a zero byte. The protocol names no encoding, and Recorder runs on Windows. */
  private static String text(ByteBuffer bytes) {
    int start = bytes.position();
    int length = 0;
    while (bytes.hasRemaining() && bytes.get() != 0) {
      length++;
    }
    byte[] text = new byte[length];
    bytes.get(start, text);
    return Numbers.printable(TextFiles.decode(text)).strip();
  }
}
