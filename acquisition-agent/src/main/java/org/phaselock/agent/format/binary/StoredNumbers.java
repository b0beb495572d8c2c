package org.phaselock.agent.format.binary;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Numbers of one type that follow each other in a file, from the byte at {@code offset}. */
public record StoredNumbers(BinaryFile file, long offset, NumberType type, ByteOrder order) {
  /** The bytes of {@code count} numbers, from the one at index {@code first}. */
  ByteBuffer bytes(long first, int count) throws IOException {
    return file.read(offset + first * type.bytes(), count * type.bytes()).order(order);
  }

  public double[] read(long first, int count) throws IOException {
    ByteBuffer bytes = bytes(first, count);
    double[] values = new double[count];
    for (int i = 0; i < count; i++) {
      values[i] = type.get(bytes, i * type.bytes());
    }
    return values;
  }

  /** How many whole numbers the file holds from the offset on, just now. */
  public long available() throws IOException {
    return Math.max(0, file.size() - offset) / type.bytes();
  }

  /** The numbers that remain after the first {@code count}. */
  public StoredNumbers skip(long count) {
    return new StoredNumbers(file, offset + count * type.bytes(), type, order);
  }
}
