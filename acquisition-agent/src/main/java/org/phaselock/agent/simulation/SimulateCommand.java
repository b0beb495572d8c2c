package org.phaselock.agent.simulation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a simulated recording to a file. */
@Command(
    name = "simulate",
    description =
        "Writes a simulated recording of a protocol as BDF. The same settings give the same file.",
    footer = {
      "",
      "`record` and `analyze` take the simulator as a source too: simulate:response=0,seed=7"
    })
public final class SimulateCommand implements Callable<Integer> {
  /** For the help of every command that takes these settings. */
  public static final String SETTINGS =
      "Such as response=0,hum=5. With their defaults: response=0.2 and noise=5 (µV rms), hum=1 and artefact=0 (µV), "
          + "mains=50 and wander=0.05 (Hz), bursts=2 (a minute), threshold=10 (dB), seed=1, tails (degrees of freedom), "
          + "sweeps (of each condition), rate (Hz), period (ms).";

  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "The BDF file to make.")
  private Path file = Path.of("");

  @Option(
      names = "--protocol",
      required = true,
      paramLabel = "P",
      description = "A YAML file, or a built-in protocol's name.")
  private String protocol = "";

  @Option(names = "--with", paramLabel = "SETTINGS", description = SETTINGS)
  private String settings = "";

  @Option(names = "--overwrite", description = "Replaces the file if it exists.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    Recording recording = SimulatedRecording.of(Protocols.load(protocol), Scenario.parse(settings));
    BadInput.require(!Files.isDirectory(file), "%s is a folder. Name the BDF file to make.", file);
    BadInput.require(
        overwrite || !Files.exists(file),
        "%s exists. Choose another name, or pass --overwrite.",
        file);
    Path folder = file.toAbsolutePath().resolveSibling("");
    BadInput.require(Files.isDirectory(folder), "The folder %s does not exist.", folder);
    Path partial = folder.resolve("." + UUID.randomUUID() + ".part");
    try {
      long seconds;
      try (FileChannel out =
          FileChannel.open(partial, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        seconds = BdfWriter.write(recording, out);
      }
      Files.move(partial, file, StandardCopyOption.REPLACE_EXISTING);
      requireNonNull(spec)
          .commandLine()
          .getOut()
          .println(Text.format("Wrote %,d s of simulated EEG to %s.", seconds, file));
    } finally {
      Files.deleteIfExists(partial);
    }
    return 0;
  }
}
