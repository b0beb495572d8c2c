package org.phaselock.agent.format.mat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;

/** Lists the variables of a level 5 file, which MATLAB writes with {@code -v6} and {@code -v7}. */
final class Level5File {
  /** Enough of a compressed variable to hold its class, shape and name. */
  private static final int DESCRIPTION_BYTES = 1024;

  private static final int STEP_BYTES = 1 << 16;

  private final BinaryFile file;
  private final ByteOrder order;
  private final BinaryFile unpacked;

  private Level5File(BinaryFile file, ByteOrder order, BinaryFile unpacked) {
    this.file = file;
    this.order = order;
    this.unpacked = unpacked;
  }

  static Map<String, MatValue> variables(BinaryFile file, ByteOrder order, OpenFiles files)
      throws IOException {
    return new Level5File(file, order, files.add(BinaryFile.scratch(file.name()))).variables();
  }

  private Map<String, MatValue> variables() throws IOException {
    Map<String, MatValue> variables = new LinkedHashMap<>();
    long position = MatFiles.HEADER_BYTES;
    for (int count = 0; position < file.size(); count++) {
      file.require(
          count < MatFiles.MOST_VARIABLES,
          "it has more than %,d variables",
          MatFiles.MOST_VARIABLES);
      Level5Element element = Level5Element.at(file, order, position);
      file.require(element.start() + element.bytes() <= file.size(), "it ends within a variable");
      Level5Value value =
          element.type() == Level5Element.COMPRESSED
              ? new Level5Value(
                  inflate(element, DESCRIPTION_BYTES), () -> inflate(element, Long.MAX_VALUE))
              : new Level5Value(element);
      // MATLAB keeps the insides of its objects in a variable without a name.
      if (!value.name().isEmpty()) {
        variables.put(value.name(), value);
      }
      position = element.next();
    }
    return variables;
  }

  /**
   * Appends the element within a compressed one to the temporary file, up to {@code most} bytes of
   * it.
   */
  private Level5Element inflate(Level5Element compressed, long most) throws IOException {
    long start = unpacked.size();
    long read = 0;
    long written = 0;
    long wanted = most;
    ByteBuffer output = ByteBuffer.allocate((int) Math.min(most, STEP_BYTES));
    Inflater inflater = new Inflater();
    try {
      while (!inflater.finished() && written < wanted) {
        if (inflater.needsInput()) {
          int length = (int) Math.min(output.capacity(), compressed.bytes() - read);
          file.require(length > 0, "a compressed variable is cut short");
          inflater.setInput(file.read(compressed.start() + read, length));
          read += length;
        }
        int length = inflater.inflate(output.clear());
        file.require(!inflater.needsDictionary(), "a compressed variable cannot be unpacked");
        unpacked.write(start + written, output.flip());
        written += length;
        if (written >= 8 && wanted == Long.MAX_VALUE) {
          // One byte more, so that the checksum at the end is reached.
          wanted = Level5Element.at(unpacked, order, start).next() - start + 1;
        }
      }
    } catch (DataFormatException broken) {
      throw BinaryFile.damaged(file.name(), "a compressed variable cannot be unpacked");
    } finally {
      inflater.end();
    }
    Level5Element element = Level5Element.at(unpacked, order, start);
    file.require(
        written >= Math.min(most, 8 + element.bytes()) && start + written <= element.next(),
        "a compressed variable has the wrong length");
    return element;
  }
}
