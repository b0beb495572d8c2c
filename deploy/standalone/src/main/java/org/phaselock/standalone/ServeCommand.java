package org.phaselock.standalone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.phaselock.standalone.host.DataFolder;
import org.phaselock.standalone.server.Platform;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** Runs the platform until it is interrupted. */
@Command(
    name = "serve",
    sortOptions = false,
    description = "Run the whole platform in one process.")
final class ServeCommand implements Callable<Integer> {
  private final BooleanSupplier interrupted;

  @Mixin private DataFlag data = new DataFlag();
  @Mixin private NetworkFlags network = new NetworkFlags();
  @Spec private @Nullable CommandSpec command;

  ServeCommand(BooleanSupplier interrupted) {
    this.interrupted = interrupted;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    CommandLine line = requireNonNull(command).commandLine();
    PrintWriter out = line.getOut();
    DataFolder folder = data.folder();
    try (Platform platform =
        Serving.start(folder, network.network(line.getErr()::println), interrupted)) {
      out.println("Phaselock is ready at " + platform.url());
      out.println("  Administrator's token:  " + folder.adminToken());
      out.println("  Agents' connection:     " + folder.localConnection());
      out.println("  Log:                    " + folder.logs());
      out.println("Ctrl-C stops it.");
      Serving.waitFor(interrupted);
    }
    return 0;
  }
}
