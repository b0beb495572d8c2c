package org.phaselock.agent.live;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.sweep.Channel;

/** NetStreaming of Curry 8. It only listens: it never connects or disconnects the amplifier. */
final class CurryFeed implements Feed {
  private static final int HEADER_BYTES = 20;
  private static final int FROM_CLIENT = 2;
  private static final int ASK_CHANNELS = 3;
  private static final int ASK_BASICS = 6;
  private static final int ASK_STREAMING = 8;
  private static final int INFO = 1;
  private static final int INFO_BASICS = 2;
  private static final int INFO_CHANNELS = 4;
  private static final int EEG = 2;
  private static final int EEG_FLOAT = 1;
  private static final int EVENTS = 3;
  private static final int EVENT_BYTES = 536;
  private static final int LABEL_AT = 4;
  private static final int LABEL_BYTES = 80;
  private static final int TYPE_AT = 84;
  private static final int TYPE_TRIGGER = 100;
  private static final int EARLY_EVENTS = 10_000;

  /** A larger step in the sample number means that Curry began a new count. */
  private static final int LONGEST_GAP_SECONDS = 60;

  private static final int LONGEST_REPEAT_SECONDS = 1;

  private final Wire wire;
  private final int width;
  private final int sampleRateHz;
  private final List<Channel> channels = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final List<Event> earlyEvents = new ArrayList<>();
  private int triggerColumn = -1;
  private @Nullable Integer nextSample;

  private record Message(boolean data, int code, int request, int firstSample, ByteBuffer body) {}

  private record Event(int sample, int code) {}

  /** Triggers come from the named channel, or without one from Curry's events. */
  CurryFeed(Wire wire, @Nullable String triggerChannel) throws IOException {
    this.wire = wire;
    ByteBuffer basics = ask(ASK_BASICS, INFO_BASICS);
    Wire.expect(basics.limit() >= 16, "its basic information is cut short");
    width = basics.getInt(4);
    sampleRateHz = basics.getInt(8);
    Wire.expectSetUp(width, sampleRateHz);
    Wire.expect(basics.getInt(12) == Float.BYTES, "its samples are not 32-bit floats");

    ByteBuffer records = ask(ASK_CHANNELS, INFO_CHANNELS);
    // Published clients disagree on the length of a record: 136 or 144 bytes.
    int recordBytes = records.limit() / width;
    Wire.expect(
        recordBytes >= TYPE_AT + Integer.BYTES && recordBytes * width == records.limit(),
        "its list of channels does not hold %d of them",
        width);
    List<String> labels = new ArrayList<>();
    for (int column = 0; column < width; column++) {
      int at = column * recordBytes;
      String stored = UTF_16LE.decode(records.slice(at + LABEL_AT, LABEL_BYTES)).toString();
      String label = Numbers.printable(stored.split("\0", 2)[0]).strip();
      labels.add(label);
      if (label.equalsIgnoreCase(triggerChannel)) {
        triggerColumn = column;
      } else if (records.getInt(at + TYPE_AT) != TYPE_TRIGGER) {
        channels.add(Channel.eeg(label, sampleRateHz));
        columns.add(column);
      }
    }
    BadInput.require(
        triggerChannel == null || triggerColumn >= 0,
        "Curry has no channel %s for --trigger-channel. It has %s.",
        triggerChannel,
        String.join(", ", labels));
    Wire.expect(!channels.isEmpty(), "it has no EEG channel");
  }

  private ByteBuffer ask(int request, int answer) throws IOException {
    send(request);
    Message message = next();
    while (!message.data() || message.code() != INFO || message.request() != answer) {
      wire.requireGreetingInTime();
      message = next();
    }
    return message.body();
  }

  private void send(int request) throws IOException {
    wire.send(
        ByteBuffer.allocate(HEADER_BYTES)
            .put("CTRL".getBytes(US_ASCII))
            .putShort((short) FROM_CLIENT)
            .putShort((short) request)
            .array());
  }

  private Message next() throws IOException {
    ByteBuffer header = wire.read(HEADER_BYTES).order(ByteOrder.BIG_ENDIAN);
    String kind = US_ASCII.decode(header.slice(0, 4)).toString();
    Wire.expect(kind.equals("DATA") || kind.equals("CTRL"), "a message is neither DATA nor CTRL");
    return new Message(
        kind.equals("DATA"),
        header.getShort(4),
        header.getShort(6),
        header.getInt(8),
        wire.read(Integer.toUnsignedLong(header.getInt(12))));
  }

  @Override
  public List<Channel> channels() {
    return List.copyOf(channels);
  }

  @Override
  public void decodeInto(Timeline timeline) throws IOException {
    send(ASK_STREAMING);
    while (true) {
      Message message = next();
      if (message.data() && message.code() == EEG) {
        BadInput.require(
            message.request() == EEG_FLOAT,
            "Curry sends compressed data. Choose uncompressed in its NetStreaming settings.");
        samples(message.firstSample(), message.body(), timeline);
      } else if (message.data() && message.code() == EVENTS && triggerColumn < 0) {
        events(message.body(), timeline);
      }
    }
  }

  private void events(ByteBuffer body, Timeline timeline) throws IOException {
    Wire.expect(body.limit() % EVENT_BYTES == 0, "an event is cut short");
    for (int at = 0; at < body.limit(); at += EVENT_BYTES) {
      Wire.expect(earlyEvents.size() < EARLY_EVENTS, "it sends events without their data");
      earlyEvents.add(new Event(body.getInt(at + 4), body.getInt(at)));
      placeEvents(timeline);
    }
    timeline.flush();
  }

  /** Events name their sample on Curry's count, which is known from the first data on. */
  private void placeEvents(Timeline timeline) throws IOException {
    if (nextSample != null) {
      for (Event event : earlyEvents) {
        int ahead = event.sample() - nextSample;
        timeline.mark(ahead, String.valueOf(event.code()));
      }
      earlyEvents.clear();
    }
  }

  private void samples(int firstSample, ByteBuffer values, Timeline timeline) throws IOException {
    Wire.expect(values.limit() % (width * Float.BYTES) == 0, "a block of samples is cut short");
    // In 32-bit arithmetic, the step is right also where the count wraps around.
    int step = nextSample == null ? 0 : firstSample - nextSample;
    if (step > LONGEST_GAP_SECONDS * sampleRateHz
        || step < -LONGEST_REPEAT_SECONDS * sampleRateHz) {
      timeline.breakOff();
      step = 0;
    } else if (step > 0) {
      timeline.skip(step);
    }
    int repeated = Math.max(0, -step);
    int count = Math.max(0, values.limit() / (width * Float.BYTES) - repeated);
    nextSample = firstSample + repeated;
    placeEvents(timeline);
    FloatBuffer floats = values.asFloatBuffer();
    if (triggerColumn >= 0) {
      for (int sample = 0; sample < count; sample++) {
        int code = Math.round(floats.get((repeated + sample) * width + triggerColumn));
        timeline.triggerValue(sample, code);
      }
    }
    timeline.append(
        count, (sample, channel) -> floats.get((repeated + sample) * width + columns.get(channel)));
    nextSample = firstSample + repeated + count;
  }
}
