package org.phaselock.standalone;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import org.phaselock.standalone.host.DataFolder;
import java.io.IOException;
import picocli.CommandLine.Mixin;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Parameters;
import java.nio.file.Path;
import org.phaselock.standalone.backup.Restore;
import picocli.CommandLine.Spec;
import static java.util.Objects.requireNonNull;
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
