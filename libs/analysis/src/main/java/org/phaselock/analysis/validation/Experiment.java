package org.phaselock.analysis.validation;

import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.simulation.Scenario;

/**
 * How the test recordings of a validation are made from noise.
 *
 * @param runs recordings without a response
 * @param responseRuns recordings with one, and as many again with one at the limit for ABSENT
 * @param scenario gives the seed, the typical response, and the hum and artefact that are added
 * @param drifting whether each sweep's noise is scaled by exp(0.3 s + 0.2 e), where s changes
 *     slowly and e is new for each sweep, both standard normal
 * @param f0Range where given, each recording has a constant F0 drawn from it
 * @param compared whether recordings go on past their verdict, so that the other rules can be
 *     scored
 */
public record Experiment(
    int runs,
    int responseRuns,
    Scenario scenario,
    boolean drifting,
    @Nullable Range f0Range,
    boolean compared) {
  /** Of frequencies. */
  public record Range(double lowHz, double highHz) {
    public Range {
      BadInput.require(
          lowHz >= 1 && lowHz < highHz && highHz <= 10_000,
          "A range of F0 must rise within 1 to 10,000 Hz, but is %s to %s.",
          lowHz,
          highHz);
    }
  }

  public Experiment {
    Limits.requireBetween("--runs", runs, 1, 1_000_000);
    Limits.requireBetween("--response-runs", responseRuns, 1, 1_000_000);
  }
}
