package org.phaselock.standalone;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.standalone.backup.Backup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Writes a backup. */
@Command(
    name = "backup",
    description = "Copy a server's data into one file, whether it is running or not.")
final class BackupCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The backup to write, a ZIP file.")
  private Path file = Path.of("");

  @Mixin private DataFlag data = new DataFlag();
  @Spec private @Nullable CommandSpec command;

  @Override
  public Integer call() throws IOException {
    Backup.write(data.folder(), file);
    requireNonNull(command)
        .commandLine()
        .getOut()
        .println(
            Text.format(
                "Wrote %s (%,d kB). It holds patients' data and passwords: keep it private.",
                file, Files.size(file) / 1000));
    return 0;
  }
}
