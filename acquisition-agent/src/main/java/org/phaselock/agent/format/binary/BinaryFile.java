package org.phaselock.agent.format.binary;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

/** A file that is read at any position, and never past its end. */
public final class BinaryFile implements Closeable {
  private final String name;
  private final FileChannel channel;

  private BinaryFile(String name, FileChannel channel) {
    this.name = name;
    this.channel = channel;
  }

  public static BinaryFile open(Path path) throws IOException {
    requireFile(path);
    return new BinaryFile(nameOf(path), FileChannel.open(path));
  }

  /**
   * An empty file for the unpacked content of another, private to this user and gone once closed.
   */
  public static BinaryFile scratch(String name) throws IOException {
    return new BinaryFile(
        name,
        FileChannel.open(
            Files.createTempFile("phaselock", ".tmp"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE));
  }

  /** Refuses a folder, and a pipe or device, which could keep its reader waiting. */
  public static void requireFile(Path path) {
    BadInput.require(!Files.isDirectory(path), "%s is a folder. Name a file in it.", path);
    BadInput.require(
        Files.isRegularFile(path) || !Files.exists(path),
        "%s is not an ordinary file. Save its content to one, and name that.",
        path);
  }

  /** The name without the folder. */
  public static String nameOf(Path path) {
    return String.valueOf(path.getFileName());
  }

  /** The refusal of a file that breaks its format's rules. */
  public static BadInput damaged(String name, String format, @Nullable Object... arguments) {
    return new BadInput(
        "%s is damaged or incomplete: %s. Copy or export it again.",
        name, Text.format(format, arguments));
  }

  public String name() {
    return name;
  }

  /** In bytes, just now. */
  public long size() throws IOException {
    return channel.size();
  }

  /** Exactly these bytes, in a new little-endian buffer that has an array. */
  public ByteBuffer read(long position, int length) throws IOException {
    // Asking for the size costs a system call, so only a large allocation waits for it.
    require(
        position >= 0
            && position < Long.MAX_VALUE / 2
            && length >= 0
            && (length < 1 << 20 || position + length <= size()),
        "it ends too soon");
    ByteBuffer bytes = ByteBuffer.allocate(length).order(LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      require(channel.read(bytes, position + bytes.position()) >= 0, "it ends too soon");
    }
    return bytes.flip();
  }

  /** The first bytes, or all of a shorter file. */
  public byte[] start(int length) throws IOException {
    return read(0, (int) Math.min(length, size())).array();
  }

  /** Writes into a {@link #scratch} file. */
  public void write(long position, ByteBuffer bytes) throws IOException {
    long next = position;
    try {
      while (bytes.hasRemaining()) {
        next += channel.write(bytes, next);
      }
    } catch (IOException failure) {
      throw new IOException(
          Text.format(
              "%s could not be unpacked in the temporary folder %s: %s. Make room there.",
              name, System.getProperty("java.io.tmpdir"), failure.getMessage()),
          failure);
    }
  }

  /** Refuses the file as {@link #damaged} unless {@code valid}. */
  public void require(boolean valid, String format, @Nullable Object... arguments) {
    if (!valid) {
      throw damaged(name, format, arguments);
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
