package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.phaselock.analysis.BadInput;

/**
 * A trained network.
 *
 * @param hiddenWeights of each hidden neuron in turn: one for each input, then its bias
 * @param outputWeights one for each hidden neuron, then the bias
 */
public record Network(
    Shape shape, Scaling scaling, double[] hiddenWeights, double[] outputWeights) {
  /** Far beyond any trained value, and low enough that no logit overflows. */
  private static final double LARGEST_VALUE = 1e50;

  public Network {
    requireValues("means", scaling.means(), shape.inputs());
    requireValues("factors", scaling.factors(), shape.inputs());
    requireValues("hiddenWeights", hiddenWeights, shape.hidden() * (shape.inputs() + 1));
    requireValues("outputWeights", outputWeights, shape.hidden() + 1);
  }

  private static void requireValues(String name, double[] values, int count) {
    BadInput.require(
        values.length == count && Arrays.stream(values).allMatch(v -> Math.abs(v) < LARGEST_VALUE),
        "A network's `%s` must be %d finite numbers.",
        name,
        count);
  }

  /** A harmonic that was not measured in training has the factor 0, and so no say. */
  boolean weighsHarmonicAbove(int harmonic) {
    return shape.inputSet() == InputSet.HARMONICS_AND_PITCH
        && Arrays.stream(scaling.factors(), harmonic, Inputs.HARMONICS).anyMatch(f -> f != 0);
  }

  /** Above 0 for a response. */
  double logit(Inputs inputs) {
    var hidden = DMatrixRMaj.wrap(shape.hidden(), shape.inputs() + 1, hiddenWeights);
    double[] values = inputs.values(shape.inputSet(), shape.inputs());
    return new Perceptron(hidden, outputWeights).logits(scaling.batch(List.of(values)))[0];
  }
}
