package org.phaselock.standalone.harness;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import org.awaitility.core.ConditionFactory;

/** How long tests wait. It is enough for a loaded computer, and no test asserts a time. */
public final class Patience {
  public static final Duration LONG = Duration.ofMinutes(5);

  private Patience() {}

  public static ConditionFactory waiting() {
    return await()
        .atMost(LONG)
        .pollDelay(Duration.ZERO)
        .pollInterval(Duration.ofMillis(200))
        .pollInSameThread()
        .dontCatchUncaughtExceptions();
  }
}
