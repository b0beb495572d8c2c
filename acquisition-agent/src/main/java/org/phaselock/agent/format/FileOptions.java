package org.phaselock.agent.format;

import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.recording.Following;
import org.phaselock.analysis.BadInput;

/**
 * What the user says about a file, where the file cannot.
 *
 * @param cntBits 16 or 32, the width of a Neuroscan CNT file's samples; null to detect it
 */
public record FileOptions(@Nullable Integer cntBits, Following following) {
  /** For a finished file. */
  public static final FileOptions DEFAULTS = new FileOptions(null, Following.NEVER);

  public FileOptions {
    BadInput.require(
        cntBits == null || cntBits == 16 || cntBits == 32,
        "--cnt-bits must be 16 or 32, but is %s.",
        cntBits);
  }
}
