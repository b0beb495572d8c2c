package org.phaselock.agent.format.recording;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;

/**
 * Whether to wait for more data at the end of a file.
 *
 * @param idle how long a followed file may stay unchanged before it counts as finished
 */
public record Following(When when, Duration idle) {
  public static final Following NEVER = new Following(When.NEVER, Duration.ZERO);

  /** Recorders write at least once in this time. */
  static final Duration WRITING_INTERVAL = Duration.ofSeconds(3);

  /** The choices. */
  public enum When {
    NEVER,
    IF_GROWING,
    ALWAYS
  }

  /** Whether to follow this file. To find out may take a few seconds if it was just written. */
  public boolean appliesTo(Path file, boolean looksFinished) throws IOException {
    if (when != When.IF_GROWING || looksFinished) {
      return when == When.ALWAYS;
    }
    long size = Files.size(file);
    Duration age = Duration.between(Files.getLastModifiedTime(file).toInstant(), Instant.now());
    // The wide margin is for a recorder on another computer, whose clock differs.
    if (age.compareTo(Duration.ofMinutes(5)) > 0) {
      return false;
    }
    long began = System.nanoTime();
    while (Files.size(file) == size && System.nanoTime() - began < WRITING_INTERVAL.toNanos()) {
      Growth.pause();
    }
    return Files.size(file) > size;
  }
}
