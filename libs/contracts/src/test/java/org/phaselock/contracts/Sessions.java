package org.phaselock.contracts;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.phaselock.analysis.norm.AgeGroup;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** Small sessions for tests of the services: a gliding FFR in white noise. */
public final class Sessions {
  private static final double RATE_HZ = 2000;
  private static final int SAMPLES = 300;

  private Sessions() {}

  /** Each condition stops on detection, and tracks pitch. */
  public static SweepsMessage.Start start(int maxSweeps, String... conditions) {
    return start(
        "s-1", new StopRule(0.01, maxSweeps, StopRule.StopOn.DETECTION, null, 0.8), conditions);
  }

  public static SweepsMessage.Start start(String subject, StopRule rule, String... conditions) {
    List<ConditionPlan> plans = new ArrayList<>();
    for (String name : conditions) {
      Condition condition =
          new Condition(
              name,
              new Placement(20.0 * (plans.size() + 1), null, null, null),
              new Triggers("1", "2", null, 0, 233.0),
              new Preparation(List.of(), List.of(), null, null, new TimeWindow(0, 150), 100.0),
              new Measurement(
                  new Target.Ffr(Contour.glide(120, 150, 130), 2, 10, 130.0, null),
                  new TimeWindow(10, 140),
                  null,
                  Measurement.Response.ADDED,
                  null,
                  null),
              rule);
      plans.add(new ConditionPlan(condition, RATE_HZ, List.of()));
    }
    return new SweepsMessage.Start(
        new SessionPlan("glide", plans),
        new SessionDetails(
            subject,
            AgeGroup.ADULT,
            null,
            SessionDetails.Ear.LEFT,
            "operator-1",
            "amplifier-1",
            "test",
            true,
            "0.1.0",
            Instant.parse("2026-01-05T09:00:00Z")));
  }

  /** The same for the same arguments. The noise is 5 µV, and every 25th sweep is rejected. */
  public static Sweep sweep(int condition, int number, double responseMicrovolts) {
    Random random = new Random((1_000_003L * condition + number) * 0x9E3779B97F4A7C15L);
    float[] microvolts = new float[SAMPLES];
    for (int i = 0; i < SAMPLES; i++) {
      double seconds = i / RATE_HZ - 0.01;
      double cycles = 120 * seconds + 15 / 0.13 * seconds * seconds;
      microvolts[i] =
          (float) (5 * random.nextGaussian() + responseMicrovolts * Math.sin(2 * Math.PI * cycles));
    }
    return new Sweep(
        condition,
        number,
        number % 2 == 1 ? Polarity.POSITIVE : Polarity.NEGATIVE,
        number * 0.233,
        microvolts,
        number % 25 == 0 ? Rejection.AMPLITUDE : null);
  }
}
