package org.phaselock.analysis.classifier;

import org.jspecify.annotations.Nullable;

/**
 * An average with its label.
 *
 * @param hotellingP of the same sweeps; null where they are too few for the test
 */
record Example(
    String subject, int sweeps, boolean present, Inputs inputs, @Nullable Double hotellingP) {
  Example mislabelled() {
    return new Example(subject, sweeps, !present, inputs, hotellingP);
  }
}
