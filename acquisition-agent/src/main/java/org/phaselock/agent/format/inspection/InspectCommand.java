package org.phaselock.agent.format.inspection;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.FileFlags;
import org.phaselock.agent.format.FileFormats;
import org.phaselock.agent.report.JsonLines;
import org.phaselock.agent.source.Source;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The {@code inspect} command. */
@Command(
    name = "inspect",
    description =
        "Shows a file's channels and rates, and its trigger codes with their counts and spacing.")
public final class InspectCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A recording, or a matrix of sweeps.")
  private Path file = Path.of("");

  @Option(
      names = "--channel",
      paramLabel = "NAME",
      description = "The channel, or a MAT file's variable, whose values are shown.")
  private @Nullable String channel;

  @Option(names = "--json", description = "Print one line of JSON.")
  private boolean json;

  @Mixin private final FileFlags flags = new FileFlags();

  @Override
  public Integer call() throws IOException {
    Inspection inspection;
    try (Source source = FileFormats.open(file, flags.options())) {
      inspection = Inspection.of(source, channel);
    }
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    if (json) {
      JsonLines.print(out, inspection);
    } else {
      InspectionText.lines(inspection).forEach(out::println);
    }
    out.flush();
    return 0;
  }
}
