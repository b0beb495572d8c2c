package org.phaselock.agent.format.curry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.recording.Siblings;

/**
 * The files of a Curry recording.
 *
 * @param legacy whether they are named as up to Curry 7, which keeps the labels in a file of their
 *     own
 */
public record CurryFiles(Path data, Path parameters, boolean legacy) {
  private static final Set<String> SIDE_FILES = Set.of("cef", "ceo", "rs3");

  /** Those of the recording that this file is a part of, or null if there is none. */
  public static @Nullable CurryFiles of(Path path, String startText) throws IOException {
    String extension = Siblings.extension(path);
    String stem = Siblings.stem(path);
    if (startText.contains("DATA_PARAMETERS START")) {
      boolean legacy = extension.equals("dap");
      return new CurryFiles(
          Siblings.require(path, legacy ? stem + ".dat" : stem, stem + ".cdt"), path, legacy);
    }
    if (SIDE_FILES.contains(extension)) {
      Path data = Siblings.find(path, stem, stem + ".dat", stem + ".cdt");
      return data == null ? null : ofData(data);
    }
    return ofData(path);
  }

  private static @Nullable CurryFiles ofData(Path data) throws IOException {
    String name = BinaryFile.nameOf(data);
    String stem = Siblings.stem(data);
    return switch (Siblings.extension(data)) {
      case "cdt" ->
          new CurryFiles(
              data,
              Siblings.require(data, name + ".dpa", name + ".dpo", stem + ".dpa", stem + ".dpo"),
              false);
      case "dat" -> {
        Path parameters = Siblings.find(data, stem + ".dap");
        yield parameters == null ? null : new CurryFiles(data, parameters, true);
      }
      default -> null;
    };
  }

  @Nullable Path labels() throws IOException {
    return legacy ? Siblings.find(data, Siblings.stem(data) + ".rs3") : parameters;
  }

  /** A {@code .cef} holds the events as edited, and a {@code .ceo} as recorded. */
  @Nullable Path events() throws IOException {
    String name = BinaryFile.nameOf(data);
    String stem = Siblings.stem(data);
    return Siblings.find(data, name + ".cef", name + ".ceo", stem + ".cef", stem + ".ceo");
  }
}
