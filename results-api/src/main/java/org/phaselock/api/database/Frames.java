package org.phaselock.api.database;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.phaselock.contracts.Codec;

/** Packs many messages into one value, each after its length as a big-endian int. */
public final class Frames {
  private Frames() {}

  public static byte[] pack(List<byte[]> messages) {
    ByteBuffer packed =
        ByteBuffer.allocate(
            messages.stream().mapToInt(message -> Integer.BYTES + message.length).sum());
    messages.forEach(message -> packed.putInt(message.length).put(message));
    return packed.array();
  }

  /** Throws {@link DamagedRecord} where the bytes are not what was packed. */
  public static <T> List<T> unpack(byte[] bytes, Codec<T> codec) {
    List<T> messages = new ArrayList<>();
    ByteBuffer packed = ByteBuffer.wrap(bytes);
    while (packed.hasRemaining()) {
      int length = packed.remaining() < Integer.BYTES ? -1 : packed.getInt();
      if (length < 0 || length > packed.remaining()) {
        throw new DamagedRecord("A stored chunk is cut short.");
      }
      byte[] message = new byte[length];
      packed.get(message);
      messages.add(DamagedRecord.decode(codec, message));
    }
    return messages;
  }
}
