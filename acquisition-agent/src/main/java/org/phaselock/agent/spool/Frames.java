package org.phaselock.agent.spool;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * The frames of a spool file: a payload's length, the CRC-32C of that length and the CRC-32C of the
 * payload, as big-endian 32-bit integers, then the payload.
 */
final class Frames {
  static final int HEADER_BYTES = 12;
  private static final int LARGEST_PAYLOAD = 16 << 20;

  private Frames() {}

  static byte[] around(byte[] payload) {
    return ByteBuffer.allocate(HEADER_BYTES + payload.length)
        .putInt(payload.length)
        .putInt(checksumOfLength(payload.length))
        .putInt(checksum(payload))
        .put(payload)
        .array();
  }

  /**
   * The payload of the frame at {@code position}; null unless it is sound and ends by {@code end}.
   */
  static byte @Nullable [] payloadAt(FileChannel file, long position, long end) throws IOException {
    if (end - position < HEADER_BYTES) {
      return null;
    }
    ByteBuffer header = read(file, position, HEADER_BYTES);
    int length = header.getInt(0);
    if (!sound(header) || length > end - position - HEADER_BYTES) {
      return null;
    }
    byte[] payload = read(file, position + HEADER_BYTES, length).array();
    return checksum(payload) == header.getInt(8) ? payload : null;
  }

  /**
   * Whether the unsound frame at {@code position} is what an interrupted write leaves: a frame cut
   * short, or the zeros of space that was allotted and never filled.
   */
  static boolean tornAt(FileChannel file, long position, long end) throws IOException {
    if (end - position < HEADER_BYTES) {
      return true;
    }
    ByteBuffer header = read(file, position, HEADER_BYTES);
    if (sound(header)) {
      return header.getInt(0) > end - position - HEADER_BYTES;
    }
    for (long at = position; at < end; at += 1 << 16) {
      for (byte value : read(file, at, (int) Math.min(1 << 16, end - at)).array()) {
        if (value != 0) {
          return false;
        }
      }
    }
    return true;
  }

  static ByteBuffer read(FileChannel file, long position, int length) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    while (bytes.hasRemaining()) {
      if (file.read(bytes, position + bytes.position()) < 0) {
        throw new EOFException("A spool became shorter while it was in use.");
      }
    }
    return bytes.flip();
  }

  private static boolean sound(ByteBuffer header) {
    int length = header.getInt(0);
    return length >= 0 && length <= LARGEST_PAYLOAD && header.getInt(4) == checksumOfLength(length);
  }

  private static int checksumOfLength(int length) {
    return checksum(ByteBuffer.allocate(Integer.BYTES).putInt(length).array());
  }

  private static int checksum(byte[] bytes) {
    CRC32C crc = new CRC32C();
    crc.update(bytes);
    return (int) crc.getValue();
  }
}
