package org.phaselock.agent.spool;

import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A file that one user holds at a time. The system frees it when its process dies. */
final class LockedFile implements Closeable {
  /**
   * POSIX drops a process's lock when it closes any handle of the file, so none opens one twice.
   */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path path;
  private final FileChannel channel;

  private LockedFile(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /** Makes a new file, which only its owner may read where the system has such modes. */
  static LockedFile create(Path file) throws IOException {
    Path path = file.toAbsolutePath().resolveSibling(".").toRealPath().resolve(file.getFileName());
    FileAttribute<?>[] ownerOnly =
        path.getFileSystem().supportedFileAttributeViews().contains("posix")
            ? new FileAttribute<?>[] {
              PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"))
            }
            : new FileAttribute<?>[0];
    HELD.add(path);
    FileChannel channel = null;
    try {
      channel = FileChannel.open(path, Set.of(CREATE_NEW, READ, WRITE), ownerOnly);
      channel.lock();
    } catch (IOException failure) {
      release(path, channel);
      throw failure;
    }
    syncFolderOf(path);
    return new LockedFile(path, channel);
  }

  /** Null if the file is held, or is gone. */
  static @Nullable LockedFile tryOpen(Path file) throws IOException {
    try {
      Path path = file.toRealPath();
      return HELD.add(path) ? tryLock(path) : null;
    } catch (NoSuchFileException gone) {
      return null;
    }
  }

  private static @Nullable LockedFile tryLock(Path path) throws IOException {
    FileChannel channel = null;
    try {
      channel = FileChannel.open(path, READ, WRITE);
      if (channel.tryLock() != null && Files.exists(path)) {
        return new LockedFile(path, channel);
      }
    } catch (IOException failure) {
      release(path, channel);
      throw failure;
    }
    release(path, channel);
    return null;
  }

  private static void syncFolderOf(Path path) {
    try (FileChannel folder = FileChannel.open(path.resolveSibling("."), READ)) {
      folder.force(true);
    } catch (IOException unsupported) {
      // Windows cannot open a folder; NTFS journals the new name by itself.
    }
  }

  private static void release(Path path, @Nullable FileChannel channel) throws IOException {
    try {
      if (channel != null) {
        channel.close();
      }
    } finally {
      HELD.remove(path);
    }
  }

  Path path() {
    return path;
  }

  FileChannel channel() {
    return channel;
  }

  @Override
  public void close() throws IOException {
    if (channel.isOpen()) {
      release(path, channel);
    }
  }
}
