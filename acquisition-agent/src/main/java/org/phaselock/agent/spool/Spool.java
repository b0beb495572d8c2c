package org.phaselock.agent.spool;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;

/**
 * One session's messages in a file that only grows: the line {@code PHASELOCK SPOOL 1}, then {@link
 * Frames}, of which the first holds the {@link Address}.
 *
 * <p>One thread appends while others read. A reader sees a message only once it is on the disk, so
 * the server never knows of a sweep that a crash could take back. No thread that uses a spool may
 * be interrupted, as that closes the file.
 */
final class Spool implements Closeable {
  private static final String FORMAT = "PHASELOCK SPOOL ";
  private static final byte[] FIRST_LINE = (FORMAT + "1\n").getBytes(US_ASCII);

  private final LockedFile file;
  private final Address address;
  private final long firstMessage;
  private volatile long safeBytes;

  private Spool(LockedFile file, Address address, long firstMessage, long safeBytes) {
    this.file = file;
    this.address = address;
    this.firstMessage = firstMessage;
    this.safeBytes = safeBytes;
  }

  static Spool create(Path path, Address address, byte[] firstMessage) throws IOException {
    byte[] addressFrame = Frames.around(address.toBytes());
    var bytes = new ByteArrayOutputStream();
    bytes.writeBytes(FIRST_LINE);
    bytes.writeBytes(addressFrame);
    bytes.writeBytes(Frames.around(firstMessage));
    var spool =
        new Spool(LockedFile.create(path), address, FIRST_LINE.length + addressFrame.length, 0);
    try {
      spool.write(bytes.toByteArray());
    } catch (DiskFull full) {
      spool.delete();
      throw full;
    }
    return spool;
  }

  /**
   * Opens what an earlier run left, and cuts off a write that it did not finish.
   *
   * @return null if the spool is in use, is gone, or was never given its first message
   * @throws BadInput if it is no spool that this version reads
   */
  static @Nullable Spool tryOpen(Path path, Consumer<String> notices) throws IOException {
    LockedFile file = LockedFile.tryOpen(path);
    if (file == null) {
      return null;
    }
    Spool spool = null;
    try {
      spool = recover(file, notices);
      return spool;
    } finally {
      if (spool == null) {
        file.close();
      }
    }
  }

  private static @Nullable Spool recover(LockedFile file, Consumer<String> notices)
      throws IOException {
    FileChannel channel = file.channel();
    long size = channel.size();
    requireFirstLine(file.path(), Frames.read(channel, 0, (int) Math.min(size, FIRST_LINE.length)));
    byte[] address = Frames.payloadAt(channel, FIRST_LINE.length, size);
    long firstMessage =
        FIRST_LINE.length + (address == null ? 0L : Frames.HEADER_BYTES + address.length);
    long end = firstMessage;
    for (byte[] next; (next = Frames.payloadAt(channel, end, size)) != null; ) {
      end += Frames.HEADER_BYTES + next.length;
    }
    boolean damaged = !Frames.tornAt(channel, end, size);
    if (address == null || end == firstMessage) {
      BadInput.require(
          !damaged, "%s is damaged at its start and cannot be sent. Move it away.", file.path());
      // An empty file may be one whose maker is about to lock it.
      if (size > 0) {
        Files.delete(file.path());
      }
      return null;
    }
    if (damaged) {
      notices.accept(
          Text.format(
              "%s is damaged at byte %,d of %,d. The sweeps before that are used, and the whole file is kept as %s.",
              file.path(), end, size, keepCopy(file)));
    }
    if (end < size) {
      // The file's time says when its last sweep was taken.
      FileTime lastWrite = Files.getLastModifiedTime(file.path());
      channel.truncate(end);
      Files.setLastModifiedTime(file.path(), lastWrite);
    }
    // A process that was killed between its write and its sync left sound frames in memory only.
    channel.force(true);
    return new Spool(file, Address.of(address), firstMessage, end);
  }

  private static void requireFirstLine(Path path, ByteBuffer start) {
    byte[] found = new byte[start.remaining()];
    start.get(found);
    if (!Arrays.equals(found, 0, found.length, FIRST_LINE, 0, found.length)) {
      throw new String(found, US_ASCII).startsWith(FORMAT)
          ? new BadInput("%s was written by a newer Phaselock. Send it with that version.", path)
          : new BadInput("%s is not a Phaselock spool. Move it away.", path);
    }
  }

  private static Path keepCopy(LockedFile file) throws IOException {
    Path copy =
        Files.createTempFile(
            file.path().resolveSibling("."), file.path().getFileName() + "-", ".damaged");
    try (var out = Files.newOutputStream(copy)) {
      Channels.newInputStream(file.channel().position(0)).transferTo(out);
    }
    return copy.normalize();
  }

  Path path() {
    return file.path();
  }

  Address address() {
    return address;
  }

  /** Returns once all the messages are on the disk; after a failure, none of them is. */
  void append(List<byte[]> messages) throws DiskFull {
    var bytes = new ByteArrayOutputStream();
    messages.forEach(message -> bytes.writeBytes(Frames.around(message)));
    write(bytes.toByteArray());
  }

  private synchronized void write(byte[] bytes) throws DiskFull {
    FileChannel channel = file.channel();
    try {
      for (ByteBuffer rest = ByteBuffer.wrap(bytes); rest.hasRemaining(); ) {
        channel.write(rest, safeBytes + rest.position());
      }
      channel.force(false);
    } catch (IOException failure) {
      try {
        channel.truncate(safeBytes);
      } catch (IOException second) {
        failure.addSuppressed(second);
      }
      throw new DiskFull(file.path(), failure);
    }
    safeBytes += bytes.length;
  }

  /** Reads from the first message. */
  Cursor cursor() {
    return new Cursor();
  }

  /** Removes the spool, once the server has answered it. */
  void delete() throws IOException {
    try (file) {
      Files.deleteIfExists(file.path());
    }
  }

  @Override
  public void close() throws IOException {
    file.close();
  }

  /** A reader's place in the spool. */
  final class Cursor {
    private long position = firstMessage;

    private Cursor() {}

    /** The next message, or null until another is appended. */
    byte @Nullable [] next() throws IOException {
      long end = safeBytes;
      if (position == end) {
        return null;
      }
      byte[] message = Frames.payloadAt(file.channel(), position, end);
      if (message == null) {
        throw new IOException(
            Text.format(
                "%s was damaged at byte %,d while in use. Check the disk.", path(), position));
      }
      position += Frames.HEADER_BYTES + message.length;
      return message;
    }
  }
}
