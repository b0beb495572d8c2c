package org.phaselock.agent.cli;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.analyze.FileAnalysis;
import org.phaselock.agent.format.FileOptions;
import org.phaselock.agent.format.FollowFlags;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.agent.live.LiveSources;
import org.phaselock.agent.monitor.Display;
import org.phaselock.agent.protocol.ProtocolFlag;
import org.phaselock.agent.record.Backlog;
import org.phaselock.agent.record.Courier;
import org.phaselock.agent.record.Input;
import org.phaselock.agent.record.Outcome;
import org.phaselock.agent.record.Recorder;
import org.phaselock.agent.record.Request;
import org.phaselock.agent.report.ResultPrinter;
import org.phaselock.agent.simulation.SimulatedRecording;
import org.phaselock.agent.stop.StopSignal;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.contracts.SessionState;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "record",
    sortOptions = false,
    abbreviateSynopsis = true,
    description =
        "Runs a test: sends a source's sweeps to the server until each condition has a verdict.")
final class RecordCommand implements Callable<Integer> {
  private final Surroundings surroundings;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "SOURCE",
      description =
          "A file, simulate:KEY=VALUE,..., actiview://HOST:PORT, rda://HOST, curry://HOST:PORT, or - for standard input.")
  private String source = "";

  @Mixin private final ProtocolFlag protocolFlag = new ProtocolFlag();

  @Mixin private final SubjectFlags subject = new SubjectFlags();
  @Mixin private final ServerFlags server = new ServerFlags();

  @Option(
      names = "--speed",
      paramLabel = "N|max",
      description = "How fast a finished file or a simulation plays. Default: 1, real time.")
  private String speed = "1";

  @Option(
      names = "--new",
      description = "Start a new session, even if this test has an unfinished one.")
  private boolean startNew;

  @Option(names = "--json", description = "Print the results as JSON lines.")
  private boolean json;

  @Option(names = "--quiet", description = "Show no progress, only notices.")
  private boolean quiet;

  @Option(
      names = "--stop-command",
      paramLabel = "COMMAND",
      description =
          "Run this when a condition or the session stops; see its PHASELOCK_* variables.")
  private @Nullable String stopCommand;

  @Option(
      names = "--stop-port",
      paramLabel = "PORT",
      description = "Serve each stop as a line of JSON on this loopback port.")
  private @Nullable Integer stopPort;

  @Mixin private final FollowFlags files = new FollowFlags();
  @Mixin private final LiveSources live = new LiveSources();

  private int status;

  RecordCommand(Surroundings surroundings) {
    this.surroundings = surroundings;
  }

  @Override
  public Integer call() throws IOException {
    CommandLine line = requireNonNull(spec).commandLine();
    Display display =
        new Display(line.getErr(), quiet ? Display.Style.QUIET : Display.Style.ofThisTerminal());
    double timesRealTime = speed();
    Protocol protocol = protocolFlag.load();
    try (StopSignal signal = new StopSignal(stopCommand, stopPort, display::notice);
        Input input = open(protocol)) {
      Request request =
          new Request(
              origin(), subject.details(input.name(), input.simulated()), timesRealTime, !startNew);
      Courier courier = server.courier(surroundings.dialers());
      BooleanSupplier interrupted = surroundings.interrupted();
      new Recorder(courier, display, signal, interrupted)
          .record(
              input,
              request,
              outcome -> {
                print(outcome, new ResultPrinter(line.getOut(), json));
                if (outcome.results().state() == SessionState.INTERRUPTED) {
                  display.notice(
                      "Session " + outcome.session() + " is on the server as INTERRUPTED.");
                  status = Main.FAILED;
                }
              });
      new Backlog(courier.hurried(), display::notice, interrupted).sendEnded();
    }
    return status;
  }

  static void print(Outcome outcome, ResultPrinter printer) {
    printer.print(
        outcome.start().details().source(),
        outcome.session(),
        outcome.start().plan(),
        outcome.results().conditions());
  }

  private Input open(Protocol protocol) throws IOException {

    if (LiveSources.names(source)) {
      return new Input(live.open(source, surroundings.standardInput()), protocol, null);
    }
    FileOptions options = files.options();
    FileOptions finished = new FileOptions(options.cntBits(), Following.NEVER);
    return new Input(
        FileAnalysis.open(source, protocol, options),
        protocol,
        () -> FileAnalysis.open(source, protocol, finished));
  }

  private String origin() throws IOException {
    if (LiveSources.names(source)) {
      return live.origin(source);
    }
    return SimulatedRecording.isSpec(source) ? source : Path.of(source).toRealPath().toString();
  }

  private double speed() {
    if (speed.equalsIgnoreCase("max")) {
      return Double.POSITIVE_INFINITY;
    }
    double value = speed.matches("\\d*\\.?\\d+") ? Double.parseDouble(speed) : 0;
    BadInput.require(
        value > 0,
        "--speed must be `max` or a number above 0, such as 10 or 0.5, but is `%s`.",
        speed);
    return value;
  }
}
