package org.phaselock.agent.spool;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.phaselock.analysis.BadInput;
import org.phaselock.contracts.SweepsMessage;

/** The spools of one computer. Several agents may share the folder. */
public record SpoolFolder(Path path) {
  private static final String ENDING = ".spool";

  /**
   * Starts a spool.
   *
   * @param test letters and digits by which a later run of the same test finds it
   */
  public SpooledSession create(String test, Address address, SweepsMessage.Start start)
      throws IOException {
    Path file = path.resolve(test + "-" + address.session() + ENDING);
    try {
      Files.createDirectories(path);
      return new SpooledSession(
          Spool.create(file, address, SweepsMessage.CODEC.encode(start)), start);
    } catch (AccessDeniedException | FileAlreadyExistsException refused) {
      throw new BadInput(
          "%s is not a folder that this user may write to. Name another with --spool.", path);
    } catch (DiskFull full) {
      throw full;
    } catch (IOException failure) {
      throw new DiskFull(file, failure);
    }
  }

  /** The spools of one test. */
  public List<Path> filesOf(String test) throws IOException {
    return files().stream()
        .filter(file -> file.getFileName().toString().startsWith(test + "-"))
        .toList();
  }

  public List<Path> files() throws IOException {
    if (!Files.isDirectory(path)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(path)) {
      return files.filter(file -> file.toString().endsWith(ENDING)).sorted().toList();
    }
  }
}
