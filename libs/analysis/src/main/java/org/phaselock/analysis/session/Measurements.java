package org.phaselock.analysis.session;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.PublishedRule;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.statistics.HeldRule;
import org.phaselock.analysis.statistics.WindowStatistics;

/** The published statistics of one condition, and when the published rule would have stopped. */
final class Measurements {
  private final WindowStatistics window;
  private final @Nullable WindowStatistics control;
  private final HeldRule hotellingRule = new HeldRule(HeldRule.PUBLISHED_LEVEL);
  private final HeldRule fRule = new HeldRule(HeldRule.PUBLISHED_LEVEL);

  Measurements(ConditionPlan plan, Features features) {
    Measurement measurement = plan.condition().measurement();
    TimeWindow silent = measurement.controlWindow();
    window = new WindowStatistics(plan, measurement.window(), features);
    control =
        silent == null ? null : new WindowStatistics(plan, silent, new Features(plan, silent));
  }

  void accept(int accepted, @Nullable Double elapsedSeconds, Epoch epoch) {
    window.accept(epoch);
    if (control != null) {
      control.accept(epoch);
    }
    if (!hotellingRule.fired()) {
      Statistics.Hotelling test = window.hotelling();
      hotellingRule.accept(accepted, elapsedSeconds, test == null ? null : test.p());
    }
    if (!fRule.fired()) {
      Statistics.FTest test = window.publishedF();
      fRule.accept(accepted, elapsedSeconds, test == null ? null : test.p());
    }
  }

  WindowStatistics window() {
    return window;
  }

  @Nullable Statistics control() {
    return control == null ? null : control.all();
  }

  PublishedRule publishedRule() {
    return new PublishedRule(
        hotellingRule.sweeps(), fRule.sweeps(), hotellingRule.seconds(), fRule.seconds());
  }

  TracePoint tracePoint(int sweep, int accepted, double logE) {
    Statistics.Hotelling hotelling = window.hotelling();
    Statistics.FTest f = window.publishedF();
    return new TracePoint(
        sweep,
        accepted,
        logE,
        hotelling == null ? null : hotelling.t2(),
        hotelling == null ? null : hotelling.p(),
        f == null ? null : f.f(),
        window.fsp(),
        window.residualNoiseMicrovolts());
  }
}
