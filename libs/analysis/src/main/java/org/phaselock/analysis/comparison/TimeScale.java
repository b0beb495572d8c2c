package org.phaselock.analysis.comparison;

import java.util.List;

/** What times to detect are tested in. */
public enum TimeScale {
  SECONDS,
  /** Where some recording holds no times. */
  SWEEPS;

  static TimeScale of(List<Participant> participants) {
    return participants.stream()
            .flatMap(participant -> participant.outcomes().values().stream())
            .flatMap(byMethod -> byMethod.values().stream())
            .anyMatch(outcome -> outcome.sweeps() != null && outcome.seconds() == null)
        ? SWEEPS
        : SECONDS;
  }

  /** Infinite without a detection. */
  double timeOf(Outcome outcome) {
    if (this == SECONDS) {
      return outcome.seconds() == null ? Double.POSITIVE_INFINITY : outcome.seconds();
    }
    return outcome.sweeps() == null ? Double.POSITIVE_INFINITY : outcome.sweeps();
  }
}
