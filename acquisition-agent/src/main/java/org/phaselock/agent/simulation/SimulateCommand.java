package org.phaselock.agent.simulation;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.protocol.ProtocolFlag;
import org.phaselock.agent.report.OutputFile;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.simulation.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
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

  @Mixin private final ProtocolFlag protocolFlag = new ProtocolFlag();

  @Option(names = "--with", paramLabel = "SETTINGS", description = SETTINGS)
  private String settings = "";

  @Option(names = "--overwrite", description = "Replaces the file if it exists.")
  private boolean overwrite;

  @Override
  public Integer call() throws IOException {
    Recording recording = SimulatedRecording.of(protocolFlag.load(), Scenario.parse(settings));
    var seconds = new AtomicLong();
    OutputFile.of(file, overwrite).write(out -> seconds.set(BdfWriter.write(recording, out)));
    requireNonNull(spec)
        .commandLine()
        .getOut()
        .println(Text.format("Wrote %,d s of simulated EEG to %s.", seconds.get(), file));
    return 0;
  }
}
