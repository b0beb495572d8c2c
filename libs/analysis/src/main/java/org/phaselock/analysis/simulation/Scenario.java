package org.phaselock.analysis.simulation;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.Target;

/**
 * What a simulated recording holds.
 *
 * @param responseMicrovolts rms in the window; 0 for a subject who does not hear
 * @param thresholdDb conditions with a lower level hold no response
 * @param noiseMicrovolts rms from 70 to 2,000 Hz of noise whose power falls as 1/f
 * @param tailDegrees of the Student distribution that drives the noise; null for normal noise
 * @param humMicrovolts the amplitude at the mains frequency; its harmonics come on top
 * @param wanderHz how far the mains frequency swings
 * @param artefactMicrovolts the peak of the stimulus's electrical copy
 * @param sweeps of each condition; null for a quarter more than the protocol's {@code maxSweeps}
 * @param sampleRateHz null for one that suits the protocol
 * @param periodMs from one stimulus to the next; null for the protocol's
 */
public record Scenario(
    double responseMicrovolts,
    double thresholdDb,
    double noiseMicrovolts,
    @Nullable Double tailDegrees,
    double humMicrovolts,
    double mainsHz,
    double wanderHz,
    double burstsPerMinute,
    double artefactMicrovolts,
    @Nullable Integer sweeps,
    @Nullable Double sampleRateHz,
    @Nullable Double periodMs,
    long seed) {
  /** The keys of {@link #parse}. */
  public static final List<String> KEYS =
      List.of(
          "response",
          "threshold",
          "noise",
          "tails",
          "hum",
          "mains",
          "wander",
          "bursts",
          "artefact",
          "sweeps",
          "rate",
          "period",
          "seed");

  private static final double LARGEST_MICROVOLTS = 10_000;

  public Scenario {
    Limits.requireBetween("response", responseMicrovolts, 0, LARGEST_MICROVOLTS);
    Limits.requireBetween("threshold", thresholdDb, -100, 200);
    Limits.requireBetween("noise", noiseMicrovolts, 0, LARGEST_MICROVOLTS);
    Limits.requireBetween("tails", requireNonNullElse(tailDegrees, 3.0), 2.1, 1000);
    Limits.requireBetween("hum", humMicrovolts, 0, LARGEST_MICROVOLTS);
    Limits.requireBetween("mains", mainsHz, 15, 400);
    Limits.requireBetween("wander", wanderHz, 0, 1);
    Limits.requireBetween("bursts", burstsPerMinute, 0, 60);
    Limits.requireBetween("artefact", artefactMicrovolts, 0, LARGEST_MICROVOLTS);
    Limits.requireBetween("sweeps", requireNonNullElse(sweeps, 1), 1, 2.0 * Limits.SWEEPS);
    Limits.requireBetween(
        "rate", requireNonNullElse(sampleRateHz, 1000.0), 250, Limits.SAMPLE_RATE_HZ);
    Limits.requireBetween("period", requireNonNullElse(periodMs, 100.0), 5, 60_000);
  }

  /** Reads settings such as {@code response=0,hum=5}. Those left out give a typical adult. */
  public static Scenario parse(String settings) {
    Map<String, Double> given = new HashMap<>();
    for (String setting : settings.split(",", -1)) {
      if (!setting.isBlank()) {
        String[] parts = setting.split("=", 2);
        String key = parts[0].strip();
        BadInput.require(
            KEYS.contains(key),
            "The simulator has no setting `%s`. It has: %s.",
            key,
            String.join(", ", KEYS));
        BadInput.require(
            given.put(key, number(key, parts.length == 2 ? parts[1] : "")) == null,
            "The simulator's `%s` is set twice.",
            key);
      }
    }
    Double sweeps = given.get("sweeps");
    return new Scenario(
        given.getOrDefault("response", 0.2),
        given.getOrDefault("threshold", 10.0),
        given.getOrDefault("noise", 5.0),
        given.get("tails"),
        given.getOrDefault("hum", 1.0),
        given.getOrDefault("mains", 50.0),
        given.getOrDefault("wander", 0.05),
        given.getOrDefault("bursts", 2.0),
        given.getOrDefault("artefact", 0.0),
        sweeps == null ? null : sweeps.intValue(),
        given.get("rate"),
        given.get("period"),
        given.getOrDefault("seed", 1.0).longValue());
  }

  private static double number(String key, String text) {
    boolean whole = key.equals("sweeps") || key.equals("seed") || key.equals("rate");
    BadInput.require(
        text.strip().matches(whole ? "-?\\d{1,15}" : "[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?"),
        "The simulator's `%s` must be a %s, but is \"%s\".",
        key,
        whole ? "whole number" : "number",
        text);
    return Double.parseDouble(text);
  }

  /** The rate at which these conditions are simulated. */
  public double sampleRateHz(List<Condition> conditions) {
    return sampleRateHz != null
        ? sampleRateHz
        : conditions.stream()
            .mapToDouble(
                condition ->
                    Math.ceil(
                        requireNonNullElse(
                            condition.preparation().resampleHz(),
                            condition.measurement().target() instanceof Target.Abr
                                ? 20_000.0
                                : 5000.0)))
            .max()
            .orElseThrow();
  }

  /** Where neither says, a little longer than the epoch. */
  public double periodMs(Condition condition) {
    return requireNonNullElse(
        periodMs,
        requireNonNullElse(
            condition.triggers().periodMs(), 1.0583 * condition.preparation().epoch().lengthMs()));
  }
}
