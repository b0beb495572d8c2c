package org.phaselock.analysis.sweep;

/**
 * One signal of a recording.
 *
 * @param voltage whether its unit is a known voltage; other channels keep their stored values
 * @param unit as the source declares it
 * @param lowestMicrovolts the amplifier's range, at whose ends a sample is clipped; infinite if
 *     unknown
 */
public record Channel(
    String label,
    double sampleRateHz,
    boolean voltage,
    String unit,
    double lowestMicrovolts,
    double highestMicrovolts) {
  /** An EEG channel whose range is not known. */
  public static Channel eeg(String label, double sampleRateHz) {
    return new Channel(
        label, sampleRateHz, true, "uV", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }
}
