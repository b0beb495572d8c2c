package org.phaselock.agent.format.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.text.TextFiles;

/**
 * A tagged stretch of a level 5 file.
 *
 * @param start of its content
 * @param bytes of its content
 * @param next where the element after it begins
 */
record Level5Element(
    BinaryFile file, ByteOrder order, int type, long start, long bytes, long next) {
  static final int MATRIX = 14;
  static final int COMPRESSED = 15;
  private static final int UTF8 = 16;
  private static final int UTF16 = 17;
  private static final int UTF32 = 18;

  static Level5Element at(BinaryFile file, ByteOrder order, long position) throws IOException {
    ByteBuffer tag = file.read(position, 8).order(order);
    int type = tag.getInt(0);
    int packedBytes = type >>> 16;
    if (packedBytes != 0) {
      file.require(packedBytes <= 4, "a value has an impossible size");
      return new Level5Element(file, order, type & 0xFFFF, position + 4, packedBytes, position + 8);
    }
    long bytes = Integer.toUnsignedLong(tag.getInt(4));
    long padded = type == COMPRESSED ? bytes : (bytes + 7) / 8 * 8;
    return new Level5Element(file, order, type, position + 8, bytes, position + 8 + padded);
  }

  /** The element that begins at a position within this one. */
  Level5Element part(long position) throws IOException {
    Level5Element part = at(file, order, position);
    file.require(
        part.start + part.bytes <= next, "a value is larger than the variable that holds it");
    return part;
  }

  StoredNumbers numbers() {
    NumberType stored =
        switch (type) {
          case 1 -> NumberType.INT8;
          case 2, UTF8 -> NumberType.UINT8;
          case 3 -> NumberType.INT16;
          case 4, UTF16 -> NumberType.UINT16;
          case 5 -> NumberType.INT32;
          case 6, UTF32 -> NumberType.UINT32;
          case 7 -> NumberType.FLOAT32;
          case 9 -> NumberType.FLOAT64;
          case 12 -> NumberType.INT64;
          case 13 -> NumberType.UINT64;
          default ->
              throw BinaryFile.damaged(
                  file.name(), "numbers are stored in the unknown type %d", type);
        };
    return new StoredNumbers(file, start, stored, order);
  }

  long count() {
    return bytes / numbers().type().bytes();
  }

  /** Its numbers, of which there must be from {@code fewest} to {@code most}. */
  double[] values(int fewest, int most) throws IOException {
    file.require(count() >= fewest && count() <= most, "the description of a variable is broken");
    return numbers().read(0, (int) count());
  }

  /** Up to {@code most} characters. */
  String text(int most) throws IOException {
    int length = (int) Math.min(count(), most);
    if (numbers().type().bytes() == 1) {
      return TextFiles.decode(file.read(start, length).array());
    }
    return MatFiles.characters(numbers().read(0, length));
  }
}
