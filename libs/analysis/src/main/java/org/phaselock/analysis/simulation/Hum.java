package org.phaselock.analysis.simulation;

/** The mains and its first harmonics, at a frequency that swings slowly. */
public final class Hum {
  private static final double[] HARMONIC_SHARES = {1, 0.3, 0.4, 0.1, 0.15};
  private static final double SWING_SECONDS = 97;

  private final Scenario scenario;
  private final double sampleRateHz;

  public Hum(Scenario scenario, double sampleRateHz) {
    this.scenario = scenario;
    this.sampleRateHz = sampleRateHz;
  }

  /** Adds it to a short stretch of samples that starts at the given time. */
  public void addTo(double[] samples, double seconds) {
    double swing = 2 * Math.PI * seconds / SWING_SECONDS;
    double phase =
        2 * Math.PI * scenario.mainsHz() * seconds
            + scenario.wanderHz() * SWING_SECONDS * StrictMath.sin(swing);
    double step =
        2
            * Math.PI
            * (scenario.mainsHz() + scenario.wanderHz() * StrictMath.cos(swing))
            / sampleRateHz;
    for (int h = 1;
        h <= HARMONIC_SHARES.length && h * step < Math.PI && scenario.humMicrovolts() > 0;
        h++) {
      double amplitude = scenario.humMicrovolts() * HARMONIC_SHARES[h - 1];
      double twiceCosine = 2 * StrictMath.cos(h * step);
      double before = amplitude * StrictMath.sin(h * (phase - step));
      double now = amplitude * StrictMath.sin(h * phase);
      for (int k = 0; k < samples.length; k++) {
        samples[k] += now;
        double next = twiceCosine * now - before;
        before = now;
        now = next;
      }
    }
  }
}
