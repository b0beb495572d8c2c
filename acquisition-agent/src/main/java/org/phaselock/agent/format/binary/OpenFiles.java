package org.phaselock.agent.format.binary;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/** The files that one reader has open, which are closed together. */
public final class OpenFiles implements Closeable {
  private final Deque<Closeable> files = new ArrayDeque<>();
  private final List<Path> parts = new ArrayList<>();

  /** Makes something that keeps files open. */
  public interface Opener<T> {
    T open(OpenFiles files) throws IOException;
  }

  private OpenFiles() {}

  /** The result owns the files that were added while it was made. They are closed on failure. */
  public static <T> T by(Opener<T> opener) throws IOException {
    OpenFiles files = new OpenFiles();
    try {
      return opener.open(files);
    } catch (IOException | RuntimeException failure) {
      files.close();
      throw failure;
    }
  }

  public <T extends Closeable> T add(T file) {
    files.push(file);
    return file;
  }

  /** Notes the files of a recording that has several, whether or not they stay open. */
  public void noteParts(Path... paths) {
    Collections.addAll(parts, paths);
  }

  public List<Path> parts() {
    return List.copyOf(parts);
  }

  @Override
  public void close() throws IOException {
    while (!files.isEmpty()) {
      files.pop().close();
    }
  }
}
