package org.phaselock.standalone;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.standalone.demo.Demonstration;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.host.Ports;
import org.phaselock.standalone.server.Network;
import org.phaselock.standalone.server.Platform;
import org.springframework.util.FileSystemUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Runs a platform of its own in a temporary folder, so that no simulation joins real records. */
@Command(name = "demo", description = "Start the platform and record simulated subjects.")
final class DemoCommand implements Callable<Integer> {
  private final BooleanSupplier interrupted;

  @Option(names = "--exit", description = "End after the first two subjects' verdicts.")
  private boolean exit;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Of the dashboard. Default: 8080, or another if that is taken.")
  private @Nullable Integer port;

  @Spec private @Nullable CommandSpec command;

  DemoCommand(BooleanSupplier interrupted) {
    this.interrupted = interrupted;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine line = requireNonNull(command).commandLine();
    int usual = !exit && Ports.isFree(NetworkFlags.USUAL_PORT) ? NetworkFlags.USUAL_PORT : 0;
    Network network = Network.loopback(requireNonNullElse(port, usual));
    line.getErr().println("Starting Kafka, PostgreSQL and the services...");
    Path root = Files.createTempDirectory("phaselock-demo");
    try (Platform platform = Serving.start(new DataFolder(root), network, interrupted)) {
      Demonstration demonstration =
          new Demonstration(platform, interrupted, line.getOut(), line.getErr());
      demonstration.compareTwoSubjects();
      if (!exit) {
        demonstration.stayOpen();
      } else if (!interrupted.getAsBoolean()) {
        line.getOut()
            .printf("%nWithout --exit, the platform stays up and shows these on its dashboard.%n");
      }
    } catch (BadInput refused) {
      FileSystemUtils.deleteRecursively(root);
      throw refused;
    }
    // After any other failure the folder stays, for its log.
    FileSystemUtils.deleteRecursively(root);
    return exit && interrupted.getAsBoolean() ? 1 : 0;
  }
}
