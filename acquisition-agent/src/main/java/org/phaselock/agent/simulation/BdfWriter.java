package org.phaselock.agent.simulation;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.preparation.TriggerCodes;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Writes a recording as BioSemi would: records of one second, with the triggers in a Status
 * channel.
 */
final class BdfWriter {
  private static final int LARGEST_DIGIT = (1 << 23) - 1;

  /** Gives steps of 1/256 µV, so that rounding is far below any simulated noise. */
  private static final int RANGE_MICROVOLTS = 32_768;

  private static final int LARGEST_CODE = 0xFFFF;

  /** BioSemi's flag that the CMS electrode is in range. */
  private static final int CMS_IN_RANGE = 1 << 20;

  private static final int RECORD_COUNT_AT = 236;
  private static final double PULSE_SECONDS = 0.002;

  private final List<Channel> channels;
  private final int rate;
  private final byte[] record;
  private final Deque<Trigger> triggers = new ArrayDeque<>();
  private long position;

  private BdfWriter(List<Channel> channels) {
    this.channels = channels;
    rate = (int) channels.get(0).sampleRateHz();
    record = new byte[3 * rate * (channels.size() + 1)];
  }

  /** Returns the seconds written. The last one is filled up with its last sample. */
  static long write(Recording recording, FileChannel file) throws IOException {
    BdfWriter writer = new BdfWriter(recording.channels());
    writeFully(file, writer.header());
    try (Blocks blocks =
        recording.read(
            IntStream.range(0, writer.channels.size()).boxed().toList(), Recording.ALL_BITS)) {
      double[] frame = new double[writer.channels.size()];
      for (SignalBlock block = blocks.next(); block != null; block = blocks.next()) {
        writer.triggers.addAll(block.triggers());
        for (int k = 0; k < block.sampleCount(); k++) {
          for (int c = 0; c < frame.length; c++) {
            frame[c] = block.microvolts()[c][k];
          }
          writer.append(frame, file);
        }
      }
      while (writer.position % writer.rate != 0) {
        writer.append(frame, file);
      }
    }
    long seconds = writer.position / writer.rate;
    writeFully(
        file.position(RECORD_COUNT_AT), field(seconds, 8).getBytes(StandardCharsets.US_ASCII));
    return seconds;
  }

  private void append(double[] frame, FileChannel file) throws IOException {
    for (int c = 0; c < frame.length; c++) {
      put(
          c,
          (int)
              Math.max(
                  -LARGEST_DIGIT,
                  Math.min(
                      LARGEST_DIGIT, Math.round(frame[c] * LARGEST_DIGIT / RANGE_MICROVOLTS))));
    }
    put(frame.length, CMS_IN_RANGE | code());
    if (++position % rate == 0) {
      writeFully(file, record);
    }
  }

  private int code() {
    while (!triggers.isEmpty()
        && triggers.element().sample() + Math.ceil(PULSE_SECONDS * rate) <= position) {
      triggers.remove();
    }
    if (triggers.isEmpty() || triggers.element().sample() > position) {
      return 0;
    }
    Long code = TriggerCodes.stimulusNumber(triggers.element().code());
    if (code == null || code < 1 || code > LARGEST_CODE) {
      throw new BadInput(
          "A BDF file's trigger codes are numbers from 1 to %d, but the protocol has \"%s\".",
          LARGEST_CODE, triggers.element().code());
    }
    return code.intValue();
  }

  private void put(int signal, int digit) {
    int at = 3 * (signal * rate + (int) (position % rate));
    for (int b = 0; b < 3; b++) {
      record[at + b] = (byte) (digit >> (8 * b));
    }
  }

  private byte[] header() {
    int signals = channels.size() + 1;
    StringBuilder text =
        new StringBuilder("\u00ffBIOSEMI")
            .append(field("Simulated subject", 80))
            .append(field(Source.SIMULATED, 80))
            .append("01.01.0000.00.00")
            .append(field(256 * (signals + 1), 8))
            .append(field("24BIT", 44))
            .append(field(-1, 8))
            .append(field(1, 8))
            .append(field(signals, 4));
    channels.forEach(channel -> text.append(field(channel.label(), 16)));
    text.append(field("Status", 16));
    column(text, "Simulated", "Triggers and Status", 80);
    column(text, "uV", "Boolean", 8);
    column(text, -RANGE_MICROVOLTS, -LARGEST_DIGIT - 1, 8);
    column(text, RANGE_MICROVOLTS, LARGEST_DIGIT, 8);
    column(text, -LARGEST_DIGIT, -LARGEST_DIGIT - 1, 8);
    column(text, LARGEST_DIGIT, LARGEST_DIGIT, 8);
    column(text, "", "", 80);
    column(text, rate, rate, 8);
    column(text, "", "", 32);
    return text.toString().getBytes(StandardCharsets.ISO_8859_1);
  }

  private void column(StringBuilder text, Object ofEeg, Object ofStatus, int width) {
    text.append(field(ofEeg, width).repeat(channels.size())).append(field(ofStatus, width));
  }

  private static String field(Object value, int width) {
    String text = value.toString();
    BadInput.require(
        text.length() <= width && text.chars().allMatch(c -> c >= ' ' && c <= '~'),
        "\"%s\" does not fit a BDF header, which allows %d ASCII characters there.",
        text,
        width);
    return text + " ".repeat(width - text.length());
  }

  private static void writeFully(FileChannel file, byte[] bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(bytes);
    while (buffer.hasRemaining()) {
      file.write(buffer);
    }
  }
}
