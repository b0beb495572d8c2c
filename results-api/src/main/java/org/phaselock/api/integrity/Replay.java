package org.phaselock.api.integrity;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.Verdict;

/**
 * The outcome of analysing a session's stored sweeps again.
 *
 * @param matches whether the record is intact and every result came out as it is stored
 * @param faults where the record is not as the audit trail says
 */
record Replay(boolean matches, List<String> faults, List<ConditionReplay> conditions) {
  /**
   * One condition, analysed again.
   *
   * @param verdict as it came out now
   * @param differences the fields of its result that differ from the stored ones
   */
  record ConditionReplay(
      String condition,
      @Nullable Verdict verdict,
      @Nullable Verdict storedVerdict,
      int sweeps,
      List<String> differences) {}
}
