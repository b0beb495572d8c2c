package org.phaselock.analysis.result;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a session's verdicts say together. */
public record SessionSummary(List<Threshold> thresholds, List<BandCell> bands) {
  /**
   * The lowest level of a series that is PRESENT with all higher levels PRESENT.
   *
   * @param level in dB; null when the highest level is not PRESENT
   */
  public record Threshold(@Nullable String series, @Nullable Double level, String explanation) {}

  /** Whether one band of one vowel reaches the brain; the verdict is null while it is open. */
  public record BandCell(String vowel, String band, @Nullable Verdict verdict) {}
}
