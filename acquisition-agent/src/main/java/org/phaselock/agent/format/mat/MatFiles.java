package org.phaselock.agent.format.mat;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Map;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;

/** Opens a MAT file of either kind. */
public final class MatFiles {
  static final int HEADER_BYTES = 128;
  static final int MOST_DIMENSIONS = 32;

  /** Of a file, and fields of a struct. */
  static final int MOST_VARIABLES = 10_000;

  private static final int LEVEL_5 = 0x0100;
  private static final int HDF5 = 0x0200;

  private MatFiles() {}

  public static boolean recognises(byte[] start) {
    if (start.length < HEADER_BYTES || !new String(start, 126, 2, ISO_8859_1).matches("IM|MI")) {
      return false;
    }
    return version(start) == LEVEL_5 || version(start) == HDF5;
  }

  /** The variables by name. They can be read until {@code files} is closed. */
  public static Map<String, MatValue> variables(Path path, OpenFiles files) throws IOException {
    BinaryFile file = files.add(BinaryFile.open(path));
    byte[] header = file.read(0, HEADER_BYTES).array();
    return version(header) == HDF5
        ? new Hdf5File(path, file, files).variables()
        : Level5File.variables(file, order(header), files);
  }

  /** The text of UTF-16 code units. */
  static String characters(double[] units) {
    StringBuilder text = new StringBuilder();
    for (double unit : units) {
      text.append((char) unit);
    }
    return text.toString();
  }

  private static int version(byte[] header) {
    return ByteBuffer.wrap(header).order(order(header)).getShort(124);
  }

  private static ByteOrder order(byte[] header) {
    return header[126] == 'I' ? LITTLE_ENDIAN : BIG_ENDIAN;
  }
}
