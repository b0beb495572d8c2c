package org.phaselock.analysis.verdict;

import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.sweep.Polarity;

/** Gathers the evidence for a response in one window. */
final class Detector {
  private final Pairing pairing;
  private final SignBettor bettor;
  private final int sweepsPerObservation;

  Detector(ConditionPlan plan, Features features, double goal) {
    sweepsPerObservation = plan.condition().triggers().bothPolarities() ? 2 : 1;
    pairing = new Pairing(plan, features);
    bettor =
        new SignBettor(
            features,
            Math.max(1, plan.condition().stopRule().maxSweeps() / sweepsPerObservation),
            goal);
  }

  void accept(Polarity polarity, double[][] channels) {
    Observation observation = pairing.accept(polarity, channels);
    if (observation != null) {
      bettor.accept(observation);
    }
  }

  SignBettor evidence() {
    return bettor;
  }

  double sweepsToGoal() {
    return sweepsPerObservation * bettor.observationsToGoal();
  }
}
