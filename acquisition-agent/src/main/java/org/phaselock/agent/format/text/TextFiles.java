package org.phaselock.agent.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.analysis.BadInput;

/**
 * Decodes text as editors and spreadsheets save it: UTF-8, UTF-16 or UTF-32 with a byte-order mark,
 * UTF-8 or UTF-16 without one, and otherwise Windows-1252, which covers Latin-1.
 */
public final class TextFiles {
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
  private static final int SAMPLE_BYTES = 1 << 16;
  private static final String BYTE_ORDER_MARK = "\uFEFF";

  /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
  private static final List<Charset> MARKED =
      List.of(
          UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private TextFiles() {}

  /** The whole text without its byte-order mark. A file above {@code maxBytes} is refused. */
  public static String read(Path path, int maxBytes) throws IOException {
    try (BinaryFile file = BinaryFile.open(path)) {
      BadInput.require(
          file.size() <= maxBytes,
          "%s has %,d bytes, but such a file may have at most %,d. Check that it is the right file.",
          file.name(),
          file.size(),
          maxBytes);
      return decode(file.start(maxBytes));
    }
  }

  /** The text of these bytes without its byte-order mark. */
  public static String decode(byte[] bytes) {
    String text = new String(bytes, charset(bytes, true));
    return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
  }

  /** The text of a file's first bytes, which may end in the middle of a character. */
  public static String decodeStart(byte[] bytes) {
    return new String(bytes, charset(bytes, false)).replace(BYTE_ORDER_MARK, "");
  }

  /** Streams a file of any size, from after its byte-order mark. Its start decides the encoding. */
  public static BufferedReader open(Path path) throws IOException {
    Charset charset;
    try (BinaryFile file = BinaryFile.open(path)) {
      charset = charset(file.start(SAMPLE_BYTES), file.size() <= SAMPLE_BYTES);
    }
    BufferedReader reader =
        new BufferedReader(
            new InputStreamReader(Files.newInputStream(path), charset), SAMPLE_BYTES);
    reader.mark(1);
    if (reader.read() != BYTE_ORDER_MARK.charAt(0)) {
      reader.reset();
    }
    return reader;
  }

  private static Charset charset(byte[] bytes, boolean whole) {
    for (Charset charset : MARKED) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(bytes, 0, Math.min(bytes.length, mark.length), mark, 0, mark.length)) {
        return charset;
      }
    }
    int[] zeros = new int[2];
    int sampled = Math.min(bytes.length, SAMPLE_BYTES);
    for (int i = 0; i < sampled; i++) {
      zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > sampled / 4) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    boolean invalid =
        UTF_8
            .newDecoder()
            .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), whole)
            .isError();
    return invalid ? WINDOWS_1252 : UTF_8;
  }
}
