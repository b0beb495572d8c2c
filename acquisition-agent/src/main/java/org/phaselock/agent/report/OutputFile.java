package org.phaselock.agent.report;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.phaselock.analysis.BadInput;

/** A file that a command makes. It appears whole or not at all. */
public final class OutputFile {
  private final Path file;

  /** Fills the file. */
  public interface Content {
    void writeTo(FileChannel channel) throws IOException;
  }

  private OutputFile(Path file) {
    this.file = file;
  }

  /** Refuses a place that cannot be written, so call this before the work. */
  public static OutputFile of(Path file, boolean overwrite) {
    BadInput.require(!Files.isDirectory(file), "%s is a folder. Name the file to make.", file);
    BadInput.require(
        overwrite || !Files.exists(file),
        "%s exists. Choose another name, or pass --overwrite.",
        file);
    Path folder = file.toAbsolutePath().resolveSibling("");
    BadInput.require(Files.isDirectory(folder), "The folder %s does not exist.", folder);
    BadInput.require(Files.isWritable(folder), "This user may not write to %s.", folder);
    return new OutputFile(file);
  }

  public void write(Content content) throws IOException {
    Path partial = file.resolveSibling("." + UUID.randomUUID() + ".part");
    try {
      try (FileChannel channel =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(channel);
      }
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
