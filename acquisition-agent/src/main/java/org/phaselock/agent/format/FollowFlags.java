package org.phaselock.agent.format;

import java.time.Duration;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.analysis.BadInput;
import picocli.CommandLine.Option;

/** A mixin, in place of {@link FileFlags}, for commands that also follow growing files. */
public final class FollowFlags extends FileFlags {
  private static final int LONGEST_IDLE_SECONDS = 86_400;

  @Option(
      names = "--follow",
      negatable = true,
      description =
          "Whether a BDF, EDF or BrainVision file is still being written. Default: it is if it is seen to grow.")
  private @Nullable Boolean follow;

  @Option(
      names = "--follow-idle",
      paramLabel = "SECONDS",
      defaultValue = "30",
      description =
          "A followed file is finished once it has not grown for this long. Default: ${DEFAULT-VALUE}.")
  private int idleSeconds;

  @Override
  Following following() {
    BadInput.require(
        idleSeconds >= 1 && idleSeconds <= LONGEST_IDLE_SECONDS,
        "--follow-idle must be between 1 and %d seconds, but is %d.",
        LONGEST_IDLE_SECONDS,
        idleSeconds);
    Duration idle = Duration.ofSeconds(idleSeconds);
    if (follow == null) {
      return new Following(Following.When.IF_GROWING, idle);
    }
    return follow ? new Following(Following.When.ALWAYS, idle) : Following.NEVER;
  }
}
