package org.phaselock.analysis.pitch;

/**
 * The pitch indices of the average of the first {@code sweeps} accepted sweeps.
 *
 * @param frequencyErrorHz the mean distance between the response's F0 and the stimulus's
 * @param trackingAccuracy Pearson's r between the two; 0 where either is flat
 * @param pitchStrength from the autocorrelation's peak to the trough after it
 * @param lagMs from the onset to the start of the stretch that was measured
 */
public record PitchPoint(
    int sweeps,
    double frequencyErrorHz,
    double trackingAccuracy,
    double pitchStrength,
    double lagMs) {}
