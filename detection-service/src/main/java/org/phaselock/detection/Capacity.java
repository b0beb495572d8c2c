package org.phaselock.detection;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.Target;

/** Counts the open sessions of all partitions, and their memory, against the limits. */
final class Capacity {
  /** For each sample: 64 sub-averages as floats, and some 16 sums as doubles. */
  private static final int BYTES_PER_SAMPLE = 64 * Float.BYTES + 16 * Double.BYTES;

  private static final int FEATURE_MATRICES = 8;

  private final int openPerSite;
  private final long budgetBytes;
  private final Map<String, Integer> bySite = new HashMap<>();
  private int open;
  private long bytes;

  Capacity(SessionLimits limits) {
    openPerSite = limits.openPerSite();
    budgetBytes = (long) (limits.heapShare() * Runtime.getRuntime().maxMemory());
  }

  /** Why a new session has no room; empty if it has. */
  synchronized Optional<String> refusal(String site, SessionPlan plan) {
    long needed = bytesOf(plan);
    if (needed > budgetBytes / 2) {
      return Optional.of(
          Text.format(
              "Its analysis would need %,d MB, and this server allows one session %,d MB. Set `resampleHz`, or use fewer channels or conditions.",
              needed >> 20, (budgetBytes / 2) >> 20));
    }
    if (bySite.getOrDefault(site, 0) >= openPerSite) {
      return Optional.of(
          Text.format(
              "Site %s has %,d sessions open, which is its limit. Send this one when some have ended.",
              site, openPerSite));
    }
    return bytes + needed > budgetBytes
        ? Optional.of(
            "The server's memory is full of open sessions. Send this one when some have ended.")
        : Optional.empty();
  }

  /** Never refuses: a session that was let in once may always go on. */
  synchronized void hold(String site, SessionPlan plan) {
    bySite.merge(site, 1, Integer::sum);
    open++;
    bytes += bytesOf(plan);
  }

  synchronized void release(String site, SessionPlan plan) {
    bySite.merge(site, -1, Integer::sum);
    open--;
    bytes -= bytesOf(plan);
  }

  synchronized int open() {
    return open;
  }

  synchronized long bytes() {
    return bytes;
  }

  private static long bytesOf(SessionPlan plan) {
    return plan.conditions().stream().mapToLong(Capacity::bytesOf).sum();
  }

  private static long bytesOf(ConditionPlan plan) {
    Target target = plan.condition().measurement().target();
    long perChannel =
        target instanceof Target.Ffr ffr ? 2L * ffr.harmonics() : ((Target.Abr) target).slices();
    long features = perChannel * plan.channelCount();
    long samples = plan.samplesPerChannel();
    return samples * plan.channelCount() * BYTES_PER_SAMPLE
        + Double.BYTES * (samples * perChannel + FEATURE_MATRICES * features * features);
  }
}
