package org.phaselock.agent.protocol;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.phaselock.agent.format.text.TextFiles;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Protocol;

/** Finds a protocol by the name of a file or of a built-in one. */
public final class Protocols {
  public static final List<String> BUILT_IN =
      List.of("da-170", "i-rising-250", "i-rising-150", "click-abr", "filtered-vowels");

  private static final int LARGEST_BYTES = 1 << 20;

  private Protocols() {}

  /**
   * A built-in name means the built-in protocol, whatever the folder holds.
   *
   * @throws BadInput if there is none, or it is not valid
   */
  public static Protocol load(String nameOrFile) {
    if (BUILT_IN.contains(nameOrFile)) {
      return ProtocolReader.read(builtInText(nameOrFile), nameOrFile, Path.of(""));
    }
    Path file = existing(nameOrFile);
    String text;
    try {
      text = TextFiles.read(file, LARGEST_BYTES);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    try {
      return ProtocolReader.read(
          text,
          file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*$", ""),
          file.resolveSibling(""));
    } catch (BadInput e) {
      throw new BadInput("The protocol %s cannot be used. %s", file, e.getMessage());
    }
  }

  private static Path existing(String name) {
    try {
      Path file = Path.of(name);
      BadInput.require(
          Files.exists(file) && !Files.isDirectory(file),
          "The protocol %s is neither a file nor built in. The built-in ones are: %s.",
          name,
          String.join(", ", BUILT_IN));
      return file;
    } catch (InvalidPathException e) {
      throw new BadInput("The protocol's name is no valid path: %s.", e.getReason());
    }
  }

  /** The YAML of a built-in protocol, with its comments. */
  public static String builtInText(String name) {
    BadInput.require(
        BUILT_IN.contains(name),
        "No protocol %s is built in. There are: %s.",
        name,
        String.join(", ", BUILT_IN));
    try (InputStream in = requireNonNull(Protocols.class.getResourceAsStream(name + ".yaml"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
