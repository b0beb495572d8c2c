package org.phaselock.agent.format;

import java.io.IOException;
import java.nio.file.Path;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.edf.EdfRecording;
import org.phaselock.agent.format.matrix.NpyMatrix;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.BadInput;

/** The formats that are read, each recognised by its content. */
public final class FileFormats {
  private static final int START_BYTES = 4096;

  private FileFormats() {}

  /** Opens a finished file. */
  public static Source open(Path path) throws IOException {
    return open(path, FileOptions.DEFAULTS);
  }

  /**
   * Opens a file, which the caller must close.
   *
   * @throws BadInput if it is damaged, or of no format that is read
   */
  public static Source open(Path path, FileOptions options) throws IOException {
    byte[] start;
    try (BinaryFile file = BinaryFile.open(path)) {
      start = file.start(START_BYTES);
    }
    if (EdfRecording.recognises(start)) {
      return EdfRecording.open(path, options.following());
    }
    if (NpyMatrix.recognises(start)) {
      return NpyMatrix.open(path);
    }
    throw new BadInput("%s is not a recording that can be read. Export it as BDF or EDF.", path);
  }
}
