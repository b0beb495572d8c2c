package org.phaselock.analysis.validation;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a validation measured for one condition.
 *
 * @param sweepsPerRecording accepted and rejected, that the noise was long enough for
 * @param plainFalseDetections false PRESENT verdicts that came without a warning
 * @param absence null where the protocol never gives ABSENT
 */
public record Findings(
    String condition,
    double alpha,
    int sweepsPerRecording,
    List<Score> rules,
    Rate plainFalseDetections,
    @Nullable Absence absence) {
  /**
   * How one rule did.
   *
   * @param medianSweeps to find a response, a miss counting as the whole recording
   * @param sweepsOverBaseline the geometric mean of the same over the fair baseline's
   */
  public record Score(
      Rule rule,
      Rate falseDetections,
      Rate detections,
      int medianSweeps,
      @Nullable Double sweepsOverBaseline) {}

  /**
   * How often recordings end ABSENT.
   *
   * @param medianSweeps to the verdict of a recording without a response
   */
  public record Absence(
      double limitMicrovolts, Rate ofNoise, Rate ofResponsesAtLimit, int medianSweeps) {}

  public Score of(Rule rule) {
    return rules.stream().filter(score -> score.rule == rule).findFirst().orElseThrow();
  }
}
