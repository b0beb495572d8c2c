package org.phaselock.agent.format;

import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Following;
import picocli.CommandLine.Option;

/** A mixin for commands that read finished files. */
public class FileFlags {
  @Option(
      names = "--cnt-bits",
      paramLabel = "16|32",
      description = "The width of a Neuroscan CNT file's samples, where it cannot be detected.")
  private @Nullable Integer cntBits;

  public FileOptions options() {
    return new FileOptions(cntBits, following());
  }

  Following following() {
    return Following.NEVER;
  }
}
