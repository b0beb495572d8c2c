package org.phaselock.standalone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.standalone.backup.Restore;
import org.phaselock.standalone.host.DataFolder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Unpacks a backup. */
@Command(name = "restore", description = "Unpack a backup into an empty folder.")
final class RestoreCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "What `phaselock backup` wrote.")
  private Path file = Path.of("");

  @Mixin private DataFlag data = new DataFlag();
  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    DataFolder folder = data.folder();
    Restore.unpack(file, folder);
    requireNonNull(command)
        .commandLine()
        .getOut()
        .println("Restored. Start it with: phaselock serve --data-dir \"" + folder.root() + "\"");
    return 0;
  }
}
