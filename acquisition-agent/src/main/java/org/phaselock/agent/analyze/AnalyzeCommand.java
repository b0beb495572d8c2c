package org.phaselock.agent.analyze;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.FileFlags;
import org.phaselock.agent.protocol.ProtocolFlag;
import org.phaselock.agent.report.ResultPrinter;
import org.phaselock.agent.source.Source;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.Protocol;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Analyses files as the platform would, several at once. */
@Command(
    name = "analyze",
    description = "Gives the verdicts and statistics of finished recordings, with no server.")
public final class AnalyzeCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "Recordings, sweep matrices, or simulate:SETTINGS.")
  private List<String> sources = List.of();

  @Mixin private final ProtocolFlag protocolFlag = new ProtocolFlag();

  @Option(
      names = "--all-sweeps",
      description = "The same verdicts, but counts, statistics and trends go on to maxSweeps.")
  private boolean allSweeps;

  @Option(
      names = "--age-group",
      paramLabel = "GROUP",
      description = "For advice from the norms: ${COMPLETION-CANDIDATES}.")
  private @Nullable AgeGroup ageGroup;

  @Option(names = "--json", description = "Prints a line of JSON for each file and condition.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "PDF|FOLDER",
      description =
          "Writes the clinic's report: to a .pdf for one FILE, or into a folder as FILE.pdf.")
  private @Nullable Path report;

  @Mixin private FileFlags fileFlags = new FileFlags();

  /**
   * A file that fails is reported in its turn, and does not keep the others from being analysed.
   */
  @Override
  public Integer call() throws Exception {
    CommandLine line = requireNonNull(spec).commandLine();
    Protocol protocol = protocolFlag.load();
    ReportFiles reports =
        report == null
            ? null
            : new ReportFiles(report, sources, line.getCommandSpec().root().version()[0]);
    ResultPrinter printer = new ResultPrinter(line.getOut(), json);
    int threads = Runtime.getRuntime().availableProcessors();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    Deque<Future<FileAnalysis>> running = new ArrayDeque<>();
    int status = 0;
    try {
      for (Iterator<String> waiting = sources.iterator();
          waiting.hasNext() || !running.isEmpty(); ) {
        while (waiting.hasNext() && running.size() < 2 * threads) {
          String source = waiting.next();
          running.add(pool.submit(() -> analyse(source, protocol, reports)));
        }
        try {
          FileAnalysis done = running.remove().get();
          done.alerts()
              .forEach(alert -> line.getErr().println(done.source() + ": " + alert.message()));
          printer.print(done.source(), null, done.plan(), done.reports());
        } catch (ExecutionException e) {
          Exception cause = e.getCause() instanceof Exception exception ? exception : e;
          status =
              Math.max(
                  status,
                  line.getExecutionExceptionHandler()
                      .handleExecutionException(cause, line, line.getParseResult()));
        }
      }
    } finally {
      pool.shutdownNow();
    }
    return status;
  }

  private FileAnalysis analyse(String name, Protocol protocol, @Nullable ReportFiles reports)
      throws IOException {
    try (Source source = FileAnalysis.open(name, protocol, fileFlags.options())) {
      if (reports == null) {
        return FileAnalysis.of(source, protocol, ageGroup, allSweeps);
      }
      var traces = new Traces();
      FileAnalysis analysis = FileAnalysis.of(source, protocol, ageGroup, allSweeps, traces::watch);
      reports.write(name, source, ageGroup, analysis, traces);
      return analysis;
    }
  }
}
