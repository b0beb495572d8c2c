package org.phaselock.standalone.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Deque;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicInteger;
import org.slf4j.LoggerFactory;
import org.springframework.util.FileSystemUtils;

/** Files and processes that last as long as the tests' own process, and no longer. */
public final class Scratch {
  private static final Deque<AutoCloseable> OPEN = new ConcurrentLinkedDeque<>();
  private static final AtomicInteger COUNT = new AtomicInteger();
  private static final Path ROOT = create();

  private Scratch() {}

  private static Path create() {
    try {
      Path root = Files.createTempDirectory("phaselock test");
      OPEN.push(() -> FileSystemUtils.deleteRecursively(root));
      Runtime.getRuntime().addShutdownHook(new Thread(Scratch::closeAll));
      return root;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A path that is new, and does not exist yet. */
  public static Path file(String name) {
    return ROOT.resolve(COUNT.incrementAndGet() + "-" + name);
  }

  public static Path write(String name, String text) {
    try {
      return Files.writeString(file(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static void closeAtExit(AutoCloseable part) {
    OPEN.push(part);
  }

  private static void closeAll() {
    for (AutoCloseable part : OPEN) {
      try {
        part.close();
      } catch (Exception e) {
        LoggerFactory.getLogger(Scratch.class).warn("A test's part did not close.", e);
      }
    }
  }
}
