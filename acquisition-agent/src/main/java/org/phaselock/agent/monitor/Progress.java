package org.phaselock.agent.monitor;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.result.ConditionResult;

/**
 * Where an open condition stands.
 *
 * @param taken its sweeps in the spool
 * @param result the server's latest word on it, if any
 */
public record Progress(String condition, int taken, @Nullable ConditionResult result) {
  private static final int BAR_WIDTH = 20;

  String describe() {
    String counts = Text.format("%s: %,d sweeps", condition, taken);
    if (result == null) {
      return counts;
    }
    if (result.verdict() != null) {
      return Text.format("%s, %s, recording on", counts, result.verdict());
    }
    double share = result.evidence().logE() / result.evidence().threshold();
    int filled = (int) (BAR_WIDTH * Math.max(0, Math.min(1, share)));
    Integer remaining = result.sweepsRemaining();
    return Text.format(
        "%s, evidence [%s%s]%s",
        counts,
        "#".repeat(filled),
        ".".repeat(BAR_WIDTH - filled),
        remaining == null ? "" : Text.format(", about %,d to go", remaining));
  }
}
