package org.phaselock.analysis.verdict;

import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.statistics.Epoch;
import org.phaselock.analysis.statistics.Features;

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

  void accept(Epoch epoch) {
    Observation observation = pairing.accept(epoch);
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
