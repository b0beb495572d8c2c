package org.phaselock.agent.format.recording;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;

/** Finds the other files of a recording, which lie in the same folder. */
public final class Siblings {
  private Siblings() {}

  /** The file's name without its last extension. */
  public static String stem(Path path) {
    String name = BinaryFile.nameOf(path);
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }

  /** In lower case and without the dot; empty if there is none. */
  public static String extension(Path path) {
    String name = BinaryFile.nameOf(path);
    return name.substring(Math.min(name.length(), stem(path).length() + 1))
        .toLowerCase(Locale.ROOT);
  }

  /** The first of these names that exists, in any letter case, since Windows ignores it. */
  public static @Nullable Path find(Path beside, String... names) throws IOException {
    for (String name : names) {
      Path exact = resolve(beside, name);
      if (exact != null && Files.isRegularFile(exact)) {
        return exact;
      }
    }
    Path folder = requireNonNull(beside.toAbsolutePath().getParent());
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> Arrays.stream(names).anyMatch(BinaryFile.nameOf(file)::equalsIgnoreCase))
          .filter(Files::isRegularFile)
          .min(Comparator.naturalOrder())
          .orElse(null);
    }
  }

  /** Like {@link #find}, for a file without which there is no recording. */
  public static Path require(Path beside, String... names) throws IOException {
    Path found = find(beside, names);
    if (found == null) {
      throw missing(beside, names[0]);
    }
    return found;
  }

  /**
   * The file that a header names, or else the one with the header's own base name: people rename
   * the files of a recording, and the header still holds the old names.
   */
  public static @Nullable Path named(Path header, String stored, List<Warning> warnings)
      throws IOException {
    String name = withoutFolder(stored);
    String renamed = stem(header) + name.substring(Math.max(0, name.lastIndexOf('.')));
    Path named = find(header, name);
    Path alike = name.equalsIgnoreCase(renamed) ? null : find(header, renamed);
    if (alike != null) {
      warnings.add(
          Warning.of(
              "RENAMED_FILE",
              named == null
                  ? "%s names %s, which is missing, so %s is read. Check that it belongs to this recording."
                  : "%s names %s, which is read although %s is there too. Check which belongs to this recording.",
              BinaryFile.nameOf(header),
              Numbers.quoted(name),
              BinaryFile.nameOf(alike)));
    }
    return named == null ? alike : named;
  }

  public static BadInput missing(Path beside, String name) {
    return new BadInput(
        "%s needs the file %s, which is missing. Copy all the files of the recording to one folder.",
        BinaryFile.nameOf(beside), Numbers.printable(withoutFolder(name)));
  }

  private static String withoutFolder(String stored) {
    return stored.substring(Math.max(stored.lastIndexOf('/'), stored.lastIndexOf('\\')) + 1);
  }

  private static @Nullable Path resolve(Path beside, String name) {
    try {
      return beside.resolveSibling(name);
    } catch (InvalidPathException impossibleHere) {
      return null;
    }
  }
}
