package org.phaselock.agent.cli;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.phaselock.agent.analyze.AnalyzeCommand;
import org.phaselock.agent.format.inspection.InspectCommand;
import org.phaselock.agent.link.KafkaBroker;
import org.phaselock.agent.protocol.ProtocolsCommand;
import org.phaselock.agent.simulation.SimulateCommand;
import org.phaselock.agent.stimulus.StimulusCommand;
import org.phaselock.agent.train.CohortCommand;
import org.phaselock.agent.train.TrainCommand;
import org.phaselock.agent.validate.ValidateCommand;
import org.phaselock.analysis.BadInput;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The agent's entry point. */
@Command(
    name = "phaselock",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    subcommands = {
      AnalyzeCommand.class,
      InspectCommand.class,
      ProtocolsCommand.class,
      SimulateCommand.class,
      StimulusCommand.class,
      TrainCommand.class,
      CohortCommand.class,
      ValidateCommand.class
    },
    versionProvider = Main.Version.class,
    description = "Tells from EEG whether a person's brain responds to sound.")
public final class Main {
  static final int FAILED = 1;
  private static final int BAD_INPUT = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // The agent words its own messages. Its libraries get no logger, and need not say so.
    System.setProperty("slf4j.internal.verbosity", "ERROR");

    Signals signals = new Signals();
    signals.exitAfter(() -> commands(signals).execute(arguments));
  }

  /** The lab's commands. They write to the command line's own writers, never to the system's. */
  public static CommandLine commands(Object... more) {
    return commands(() -> false, more);
  }

  /** The same, for a caller that may want a test to end as interrupted. */
  public static CommandLine commands(BooleanSupplier interrupted, Object... more) {
    return commands(new Surroundings(interrupted, System.in, KafkaBroker::dialer), List.of(more));
  }

  static CommandLine commands(Surroundings surroundings, List<Object> more) {
    CommandLine line = new CommandLine(new Main());
    line.addSubcommand(new RecordCommand(surroundings));
    line.addSubcommand(new FlushCommand(surroundings));
    for (Object command : more) {
      line.addSubcommand(command);
    }
    return line.setOut(utf8(System.out))
        .setErr(utf8(System.err))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(Main::report);
  }

  private static PrintWriter utf8(OutputStream stream) {
    return new PrintWriter(stream, true, StandardCharsets.UTF_8);
  }

  private static int report(Exception failure, CommandLine line, CommandLine.ParseResult parsed) {
    PrintWriter err = line.getErr();
    Throwable cause =
        failure instanceof UncheckedIOException unchecked
            ? requireNonNull(unchecked.getCause())
            : failure;
    if (cause instanceof BadInput) {
      err.println(cause.getMessage());
      return BAD_INPUT;
    }
    if (cause instanceof NoSuchFileException missing) {
      err.println(missing.getFile() + " does not exist. Check its name and folder.");
      return BAD_INPUT;
    }
    if (cause instanceof AccessDeniedException denied) {
      err.println(
          "This user has no permission for " + denied.getFile() + ". Check its owner and mode.");
      return BAD_INPUT;
    }
    if (cause instanceof IOException) {
      err.println(cause.getMessage());
    } else {
      cause.printStackTrace(err);
    }
    return FAILED;
  }

  static String version() {
    return requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Phaselock " + version()};
    }
  }
}
