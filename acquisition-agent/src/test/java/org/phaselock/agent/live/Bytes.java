package org.phaselock.agent.live;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Little-endian bytes for a test's stream. */
final class Bytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

  Bytes put(byte[] bytes) {
    out.writeBytes(bytes);
    return this;
  }

  Bytes int16(int value) {
    return whole(value, 2);
  }

  Bytes int24(int value) {
    return whole(value, 3);
  }

  Bytes int32(int... values) {
    Arrays.stream(values).forEach(value -> whole(value, 4));
    return this;
  }

  Bytes float32(double value) {
    return int32(Float.floatToIntBits((float) value));
  }

  Bytes float64(double value) {
    return whole(Double.doubleToLongBits(value), 8);
  }

  Bytes zeroEnded(String text) {
    return put((text + "\0").getBytes(StandardCharsets.UTF_8));
  }

  private Bytes whole(long value, int width) {
    for (int i = 0; i < width; i++) {
      out.write((int) (value >> (8 * i)));
    }
    return this;
  }

  byte[] toArray() {
    return out.toByteArray();
  }
}
