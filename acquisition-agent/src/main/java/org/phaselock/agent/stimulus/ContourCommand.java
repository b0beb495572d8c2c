package org.phaselock.agent.stimulus;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Contour;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Prints what a protocol finds in its stimulus. */
@Command(
    name = "contour",
    description = "Prints the duration and the F0 contour of a sound, as lines for a protocol.")
final class ContourCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "WAV", description = "The sound.")
  private Path file = Path.of("");

  @Override
  public Integer call() throws IOException {
    StimulusFile sound = StimulusFile.read(file);
    Contour contour = sound.contour();
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    out.println(Text.format("durationMs: %s", sound.durationMs()));
    out.println("f0Hz:");
    contour
        .points()
        .forEach(point -> out.println(Text.format("  - [%s, %.2f]", point.ms(), point.hz())));
    out.flush();
    return 0;
  }
}
