package org.phaselock.analysis.classifier;

import org.phaselock.analysis.BadInput;

/** A network's inputs and its number of hidden neurons. */
public record Shape(InputSet inputSet, int inputs, int hidden) {
  public static final int LARGEST = 16;

  public Shape {
    BadInput.require(
        inputs >= 1 && inputs <= LARGEST && hidden >= 1 && hidden <= LARGEST,
        "A network has 1 to %d inputs and hidden neurons, not %d and %d.",
        LARGEST,
        inputs,
        hidden);
    BadInput.require(
        inputSet == InputSet.F0_TRACK || inputs == Inputs.MEASURES,
        "%s has %d inputs, not %d.",
        inputSet,
        Inputs.MEASURES,
        inputs);
  }
}
