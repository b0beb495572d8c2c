package org.phaselock.agent.format.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;

/** The lines of a header or event file, which may still be growing. CR, LF and CRLF end a line. */
public final class Lines implements Closeable {
  private static final int LONGEST_LINE = 1 << 20;

  private final String name;
  private final BufferedReader reader;
  private final StringBuilder line = new StringBuilder();
  private boolean afterReturn;

  public Lines(Path path) throws IOException {
    this.name = BinaryFile.nameOf(path);
    this.reader = TextFiles.open(path);
  }

  /** The next line that has been ended, or null if there is none yet. */
  public @Nullable String next() throws IOException {
    for (int c = reader.read(); c >= 0; c = reader.read()) {
      boolean secondHalf = afterReturn && c == '\n';
      afterReturn = c == '\r';
      if (c != '\r' && c != '\n') {
        if (line.append((char) c).length() > LONGEST_LINE) {
          throw BinaryFile.damaged(name, "a line is longer than %,d characters", LONGEST_LINE);
        }
      } else if (!secondHalf) {
        return rest();
      }
    }
    return null;
  }

  /** Takes what follows the last line end. */
  public String rest() {
    String text = line.toString();
    line.setLength(0);
    return text;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
