package org.phaselock.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.benchmarks.analysis.Offline;
import org.phaselock.benchmarks.analysis.SweepBenchmark;
import org.phaselock.benchmarks.load.Capacity;
import org.phaselock.benchmarks.load.Live;
import org.phaselock.benchmarks.load.LoadFlags;
import org.phaselock.benchmarks.load.Memory;
import org.phaselock.benchmarks.report.Workbench;
import org.phaselock.benchmarks.server.Start;
import org.phaselock.benchmarks.storage.Growth;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs the benchmarks one after another. Each that needs a server starts its own, on loopback. */
@Command(
    name = "benchmarks/run",
    sortOptions = false,
    showDefaultValues = true,
    description = "Measures Phaselock on this computer, which should be idle. It needs Linux.")
public final class Benchmarks implements Callable<Integer> {
  private enum Part {
    SWEEP,
    OFFLINE,
    START,
    SINGLE,
    LIVE,
    CAPACITY,
    MEMORY,
    GROWTH
  }

  @Parameters(
      paramLabel = "PART",
      showDefaultValue = CommandLine.Help.Visibility.NEVER,
      description = "Any of ${COMPLETION-CANDIDATES}. Default: all.")
  private List<Part> parts = new ArrayList<>();

  @Mixin private LoadFlags load = new LoadFlags();

  @Option(
      names = "--stored",
      paramLabel = "N",
      description = "Sessions that growth compares with 1,000.")
  private int stored = 100_000;

  @Option(
      names = "--reference",
      paramLabel = "FILE",
      description = "The NumPy script that offline compares with.")
  private Path reference = Workbench.ROOT.resolve("../shared/reference/reference.py").normalize();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Shows this help.")
  @SuppressWarnings("UnusedVariable") // picocli reads it.
  private boolean help;

  private Benchmarks() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExecutionExceptionHandler(
                (failure, line, parsed) -> {
                  if (!(failure instanceof BadInput)) {
                    throw failure;
                  }
                  line.getErr().println(failure.getMessage());
                  return CommandLine.ExitCode.USAGE;
                })
            .execute(arguments));
  }

  @Override
  public Integer call() throws Exception {
    load.check();
    Limits.requireBetween("--stored", stored, 1000, 1_000_000);
    for (Part part : parts.isEmpty() ? List.of(Part.values()) : parts) {
      try (Workbench bench = new Workbench(part.name().toLowerCase(Locale.ROOT))) {
        switch (part) {
          case SWEEP -> SweepBenchmark.run(bench);
          case OFFLINE -> Offline.run(bench, reference);
          case START -> Start.run(bench);
          case SINGLE -> Live.oneRoom(bench, load);
          case LIVE -> Live.network(bench, load);
          case CAPACITY -> Capacity.run(bench);
          case MEMORY -> Memory.run(bench, load);
          case GROWTH -> Growth.run(bench, stored);
        }
      }
    }
    return 0;
  }
}
