package org.phaselock.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.record.Backlog;
import org.phaselock.agent.record.Courier;
import org.phaselock.agent.report.ResultPrinter;
import org.phaselock.analysis.Text;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "flush",
    description =
        "Sends the sessions that earlier tests left in the spool, and prints their results.")
final class FlushCommand implements Callable<Integer> {
  private final Surroundings surroundings;

  @Spec private @Nullable CommandSpec spec;

  @Mixin private final ServerFlags server = new ServerFlags();

  @Option(
      names = "--any-server",
      description = "Also send this site's spools that were meant for another address.")
  private boolean anyServer;

  @Option(names = "--json", description = "Print the results as JSON lines.")
  private boolean json;

  FlushCommand(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public Integer call() throws IOException {
    CommandLine line = requireNonNull(spec).commandLine();
    PrintWriter err = line.getErr();
    Courier courier = server.courier(surroundings.dialers());
    ResultPrinter printer = new ResultPrinter(line.getOut(), json);
    AtomicInteger sent = new AtomicInteger();
    int left =
        new Backlog(courier, err::println, surroundings.interrupted())
            .flush(
                anyServer,
                outcome -> {
                  sent.incrementAndGet();
                  err.println(
                      Text.format(
                          "Session %s of %s is on the server as %s.",
                          outcome.session(),
                          outcome.start().details().subject(),
                          outcome.results().state()));
                  RecordCommand.print(outcome, printer);
                });
    err.println(
        Text.format(
            "Sessions sent from %s: %d. Left there: %d.",
            courier.spools().path(), sent.get(), left));
    return left == 0 ? 0 : Main.FAILED;
  }
}
