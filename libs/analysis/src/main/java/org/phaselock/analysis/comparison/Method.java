package org.phaselock.analysis.comparison;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.PublishedRule;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.result.Verdict;

/** A way to decide that a condition holds a response. */
public enum Method {
  /** Phaselock's own verdict. */
  VERDICT,
  /** The papers' held rule on Hotelling's T². */
  HELD_HOTELLING,
  /** The papers' held rule on their F-test. */
  HELD_F,
  /** One look at the end, at the protocol's alpha, with Hotelling's T² on F0 alone. */
  HOTELLING_1,
  /** The same on three harmonics. */
  HOTELLING_3,
  /** The same on ten harmonics. */
  HOTELLING_10;

  /** Whether it looks after every sweep, and so has a time to detect. */
  boolean isTimed() {
    return this == VERDICT || this == HELD_HOTELLING || this == HELD_F;
  }

  /** Null where the method does not apply to the condition. */
  @Nullable Outcome outcome(ConditionResult result, double alpha) {
    PublishedRule rule = result.publishedRule();
    Statistics statistics = result.statistics();
    return switch (this) {
      case VERDICT ->
          result.verdict() == Verdict.PRESENT
              ? new Outcome(
                  true, result.timing().acceptedAtDetection(), result.timing().secondsAtDetection())
              : new Outcome(false, null, null);
      case HELD_HOTELLING -> held(rule.hotelling(), rule.hotellingSeconds());
      case HELD_F -> statistics.publishedF() == null ? null : held(rule.f(), rule.fSeconds());
      case HOTELLING_1 -> oneLook(statistics, 1, alpha);
      case HOTELLING_3 -> oneLook(statistics, 3, alpha);
      case HOTELLING_10 -> oneLook(statistics, 10, alpha);
    };
  }

  private static Outcome held(@Nullable Integer sweeps, @Nullable Double seconds) {
    return new Outcome(sweeps != null, sweeps, seconds);
  }

  private static @Nullable Outcome oneLook(Statistics statistics, int harmonics, double alpha) {
    return statistics.hotellingFirstHarmonics().stream()
        .filter(test -> test.last() == harmonics)
        .findFirst()
        .map(test -> new Outcome(test.p() <= alpha, null, null))
        .orElse(null);
  }
}
