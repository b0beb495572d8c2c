package org.phaselock.agent.format.binary;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;

/**
 * A temporary file for numbers that are stored as text or compressed, so that they need no memory.
 */
public final class Scratch implements Closeable {
  private final BinaryFile file;
  private final ByteBuffer pending = ByteBuffer.allocate(1 << 16).order(LITTLE_ENDIAN);
  private long written;

  /** For the content of the file called {@code name}. */
  public Scratch(String name) throws IOException {
    this.file = BinaryFile.scratch(name);
  }

  public void add(double value) throws IOException {
    if (!pending.putDouble(value).hasRemaining()) {
      flush();
    }
  }

  /** All that were added. */
  public StoredNumbers numbers() throws IOException {
    flush();
    return new StoredNumbers(file, 0, NumberType.FLOAT64, LITTLE_ENDIAN);
  }

  private void flush() throws IOException {
    file.write(written, pending.flip());
    written += pending.limit();
    pending.clear();
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
