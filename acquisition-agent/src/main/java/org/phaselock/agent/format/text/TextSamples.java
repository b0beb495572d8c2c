package org.phaselock.agent.format.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.Scratch;
import org.phaselock.agent.format.binary.StoredNumbers;

/**
 * How a recorder's text export lays out its samples: numbers between blanks, semicolons or commas.
 *
 * @param skippedLines at the start of the file
 * @param skippedColumns at the start of each line
 * @param perLine the numbers in a line, or 0 if that is not known
 */
public record TextSamples(long skippedLines, long skippedColumns, int perLine) {
  private static final int LONGEST_WORD = 200;

  /** Unpacks the numbers in the order of the file. */
  public StoredNumbers read(Path path, OpenFiles files) throws IOException {
    String name = BinaryFile.nameOf(path);
    Scratch scratch = files.add(new Scratch(name));
    try (BufferedReader reader = TextFiles.open(path)) {
      new Pass(name, scratch).read(reader);
    }
    return scratch.numbers();
  }

  private final class Pass {
    private final String name;
    private final Scratch scratch;
    private final StringBuilder word = new StringBuilder();
    private long line = 1;
    private long words;
    private long numbers;

    Pass(String name, Scratch scratch) {
      this.name = name;
      this.scratch = scratch;
    }

    void read(Reader reader) throws IOException {
      char[] buffer = new char[1 << 14];
      char previous = ' ';
      for (int length = reader.read(buffer); length >= 0; length = reader.read(buffer)) {
        for (int i = 0; i < length; i++) {
          char c = buffer[i];
          if (c == '\r' || (c == '\n' && previous != '\r')) {
            endLine();
          } else if (c == ' ' || c == '\t' || c == ';' || c == '\n') {
            endWord();
          } else if (line > skippedLines) {
            append(c);
          }
          previous = c;
        }
      }
      endWord();
    }

    private void append(char c) throws IOException {
      // After a decimal point, a comma can only part two numbers.
      if (c == ',' && (word.indexOf(".") >= 0 || words < skippedColumns)) {
        endWord();
      } else if (word.append(c).length() > LONGEST_WORD) {
        throw BinaryFile.damaged(name, "line %,d does not hold numbers as text", line);
      }
    }

    private void endWord() throws IOException {
      if (!word.isEmpty() && ++words > skippedColumns) {
        String text = word.toString();
        double value = Numbers.parse(text);
        if (Double.isNaN(value) && !Numbers.notFinite(text)) {
          throw BinaryFile.damaged(
              name, "line %,d has %s in place of a number", line, Numbers.quoted(text));
        }
        scratch.add(value);
        numbers++;
      }
      word.setLength(0);
    }

    private void endLine() throws IOException {
      endWord();
      if (perLine > 0 && numbers > 0 && numbers != perLine) {
        throw BinaryFile.damaged(
            name, "line %,d has %,d numbers for %d channels", line, numbers, perLine);
      }
      line++;
      words = 0;
      numbers = 0;
    }
  }
}
