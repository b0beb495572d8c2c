package org.phaselock.agent.format;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.analysis.sweep.Trigger;

/** Generated EEG in whole microvolts, which every format can hold exactly. */
record Eeg(double[][] microvolts, List<Trigger> triggers) {
  static final int RATE_HZ = 500;
  static final List<String> LABELS = List.of("Cz", "Fz", "M1");

  /** Three channels, and triggers with the codes 1 and 2 in turn. */
  static Eeg seconds(int seconds) {
    SplittableRandom random = new SplittableRandom(seconds);
    double[][] values = new double[LABELS.size()][seconds * RATE_HZ];
    for (int channel = 0; channel < values.length; channel++) {
      double drift = 0;
      for (int i = 0; i < values[channel].length; i++) {
        drift = 0.95 * drift + random.nextDouble(-6, 6);
        values[channel][i] = (double) Math.round(drift) + 100 * channel;
      }
    }
    List<Trigger> triggers = new ArrayList<>();
    for (int sample = 50; sample < seconds * RATE_HZ - 10; sample += 151) {
      triggers.add(new Trigger(sample, Integer.toString(1 + triggers.size() % 2)));
    }
    return new Eeg(values, triggers);
  }

  int length() {
    return microvolts[0].length;
  }

  /**
   * The values in runs of each channel: 1 is multiplexed, and the length is one channel after
   * another.
   */
  double[] inRuns(int run) {
    DoubleStream.Builder values = DoubleStream.builder();
    for (int from = 0; from < length(); from += run) {
      for (double[] channel : microvolts) {
        Arrays.stream(channel, from, from + run).forEach(values);
      }
    }
    return values.build().toArray();
  }

  /** A trigger channel with pulses of five samples. */
  double[] triggerChannel(int rest) {
    double[] line = new double[length()];
    Arrays.fill(line, rest);
    triggers.forEach(
        each ->
            Arrays.fill(
                line,
                (int) each.sample(),
                (int) each.sample() + 5,
                rest | Integer.parseInt(each.code())));
    return line;
  }

  static byte[] bytes(double[] values, NumberType type, ByteOrder order) {
    ByteBuffer bytes = ByteBuffer.allocate(values.length * type.bytes()).order(order);
    for (double value : values) {
      switch (type) {
        case INT16 -> bytes.putShort((short) value);
        case INT32 -> bytes.putInt((int) value);
        case FLOAT32 -> bytes.putFloat((float) value);
        default -> bytes.putDouble(value);
      }
    }
    return bytes.array();
  }
}
