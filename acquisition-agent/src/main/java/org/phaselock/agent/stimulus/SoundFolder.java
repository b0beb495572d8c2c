package org.phaselock.agent.stimulus;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.phaselock.analysis.BadInput;
import picocli.CommandLine.Option;

/** A mixin for commands that write sounds, each in both polarities. */
final class SoundFolder {
  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder to write to. Default: the current one.")
  private Path folder = Path.of("");

  @Option(
      names = "--bits",
      paramLabel = "16|24",
      description = "The width of a sample. Default: ${DEFAULT-VALUE}.")
  private int bits = 16;

  @Option(names = "--overwrite", description = "Replaces files that exist.")
  private boolean overwrite;

  /** Writes nothing if one of the files exists, since a lab may have calibrated with it. */
  void write(Map<String, Sound> sounds, PrintWriter out) throws IOException {
    BadInput.require(bits == 16 || bits == 24, "--bits must be 16 or 24, but is %d.", bits);
    BadInput.require(!Files.isRegularFile(folder), "%s is a file. Give --out a folder.", folder);
    Map<Path, Sound> files = new LinkedHashMap<>();
    sounds.forEach(
        (name, sound) -> {
          files.put(folder.resolve(name + "-positive.wav"), sound);
          files.put(folder.resolve(name + "-negative.wav"), sound.times(-1));
        });
    for (Path file : files.keySet()) {
      BadInput.require(
          overwrite || !Files.exists(file),
          "%s exists. Choose another --out, or pass --overwrite.",
          file);
    }
    Files.createDirectories(folder.toAbsolutePath());
    for (Map.Entry<Path, Sound> file : files.entrySet()) {
      Wav.write(file.getKey(), file.getValue(), bits);
      out.println(file.getKey());
    }
    out.flush();
  }
}
