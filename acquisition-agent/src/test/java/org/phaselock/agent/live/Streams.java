package org.phaselock.agent.live;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;

/** What each amplifier's software sends, written from the published layouts. */
final class Streams {
  static final int RDA_STOP = 3;
  static final int RDA_KEEP_ALIVE = 10_000;

  /** Curry's count of samples wraps around during the test. */
  private static final int CURRY_FIRST_SAMPLE = -5_000;

  private Streams() {}

  static byte[] actiView(Eeg eeg, int from, int to) {
    Bytes bytes = new Bytes();
    for (int k = from; k < to; k++) {
      bytes
          .int24(eeg.steps[0][k])
          .int24(eeg.steps[1][k])
          .int24(eeg.steps[2][k])
          .int24(eeg.status[k]);
    }
    return bytes.toArray();
  }

  /** The trigger channel comes second, to show that it need not be last. */
  static byte[] rawFloats(Eeg eeg) {
    Bytes bytes = new Bytes();
    for (int k = 0; k < Eeg.SAMPLES; k++) {
      bytes
          .float32(eeg.steps[0][k])
          .float32(eeg.status[k] & 0xFFFF)
          .float32(eeg.steps[1][k])
          .float32(eeg.steps[2][k]);
    }
    return bytes.toArray();
  }

  static byte[] rdaMessage(int type, Bytes body) {
    byte[] content = body.toArray();
    return new Bytes()
        .put(HexFormat.ofDelimiter(" ").parseHex("8E 45 58 43 96 C9 86 4C AF 4A 98 BB F6 C9 14 50"))
        .int32(24 + content.length, type)
        .put(content)
        .toArray();
  }

  static byte[] rdaStart(double rateHz) {
    Bytes body = new Bytes().int32(Eeg.LABELS.size()).float64(1e6 / rateHz);
    Eeg.LABELS.forEach(label -> body.float64(Eeg.STEP));
    Eeg.LABELS.forEach(body::zeroEnded);
    return rdaMessage(1, body);
  }

  /** A start, then the blocks between the edges but those that begin at a {@code lost} sample. */
  static byte[] rda(
      Eeg eeg, List<Integer> edges, boolean floats, int markersAhead, IntPredicate lost) {
    Bytes stream =
        new Bytes().put(rdaMessage(RDA_KEEP_ALIVE, new Bytes())).put(rdaStart(Eeg.RATE_HZ));
    for (int block = 1; block < edges.size(); block++) {
      int from = edges.get(block - 1);
      int to = edges.get(block);
      Map<Integer, Integer> markers = eeg.codes.subMap(from + markersAhead, to + markersAhead);
      Bytes body = new Bytes().int32(700 + block, to - from, markers.size());
      for (int k = from; k < to; k++) {
        for (int[] channel : eeg.steps) {
          if (floats) {
            body.float32(channel[k]);
          } else {
            body.int16(channel[k]);
          }
        }
      }
      markers.forEach(
          (sample, code) -> {
            byte[] texts = new Bytes().zeroEnded("Stimulus").zeroEnded("S " + code).toArray();
            body.int32(16 + texts.length, sample - from, 1, -1).put(texts);
          });
      if (!lost.test(from)) {
        stream.put(rdaMessage(floats ? 4 : 2, body));
      }
      if (block % 50 == 0) {
        stream.put(rdaMessage(9, new Bytes().int32(1, 2, 3)));
      }
    }
    return stream.toArray();
  }

  static byte[] curryMessage(String kind, int code, int request, int firstSample, Bytes body) {
    byte[] content = body.toArray();
    return ByteBuffer.allocate(20 + content.length)
        .put(kind.getBytes(StandardCharsets.US_ASCII))
        .putShort((short) code)
        .putShort((short) request)
        .putInt(firstSample)
        .putInt(content.length)
        .putInt(0)
        .put(content)
        .array();
  }

  static byte[] curryBasics() {
    return curryMessage("DATA", 1, 2, 0, new Bytes().int32(24, 4, Eeg.RATE_HZ, 4, 0, 0));
  }

  static byte[] curryChannels() {
    Bytes body = new Bytes();
    List<String> labels = List.of("Cz", "M1", "M2", "Trigger");
    for (int i = 0; i < labels.size(); i++) {
      body.int32(i + 1).put(Arrays.copyOf(labels.get(i).getBytes(StandardCharsets.UTF_16LE), 80));
      body.int32(i == 3 ? 100 : 0).put(new byte[56]);
    }
    return curryMessage("DATA", 1, 4, 0, body);
  }

  /** Events come ahead of their block, or after it if {@code eventsAhead} is negative. */
  static byte[] curryData(Eeg eeg, List<Integer> edges, int eventsAhead, IntPredicate lost) {
    Bytes stream = new Bytes();
    for (int block = 1; block < edges.size(); block++) {
      int from = edges.get(block - 1);
      int to = edges.get(block);
      eeg.codes
          .subMap(from + eventsAhead, to + eventsAhead)
          .forEach(
              (sample, code) -> {
                int at = CURRY_FIRST_SAMPLE + sample;
                stream.put(
                    curryMessage(
                        "DATA", 3, 3, 0, new Bytes().int32(code, at, at, at).put(new byte[520])));
              });
      Bytes body = new Bytes();
      for (int k = from; k < to; k++) {
        for (int[] channel : eeg.steps) {
          body.float32(channel[k] * Eeg.STEP);
        }
        body.float32(eeg.status[k] & 0xFFFF);
      }
      if (!lost.test(from)) {
        stream.put(curryMessage("DATA", 2, 1, CURRY_FIRST_SAMPLE + from, body));
      }
    }
    return stream.toArray();
  }
}
