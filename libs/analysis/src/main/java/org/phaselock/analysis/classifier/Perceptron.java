package org.phaselock.analysis.classifier;

import java.util.Arrays;
import org.apache.commons.rng.UniformRandomProvider;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.mult.MatrixMatrixMult_DDRM;

/**
 * One layer of rectified hidden neurons and one logit, with binary cross-entropy as its loss. A
 * batch has one row for each example, whose last column is 1 for the bias.
 */
final class Perceptron {
  /** One row for each hidden neuron, its bias last. */
  final DMatrixRMaj hidden;

  /** The weight of each hidden neuron, then the bias. */
  final double[] output;

  final DMatrixRMaj hiddenGradient;
  final double[] outputGradient;
  private final DMatrixRMaj activations = new DMatrixRMaj(0, 0);
  private final int neurons;

  Perceptron(DMatrixRMaj hidden, double[] output) {
    this.hidden = hidden;
    this.output = output;
    neurons = hidden.numRows;
    hiddenGradient = hidden.createLike();
    outputGradient = new double[output.length];
  }

  /** With weights uniform within ±1/√(the layer's inputs). */
  static Perceptron random(int inputs, int neurons, UniformRandomProvider random) {
    var hidden = new DMatrixRMaj(neurons, inputs + 1);
    Arrays.setAll(hidden.data, i -> random.nextDouble(-1, 1) / Math.sqrt(inputs));
    double[] output = new double[neurons + 1];
    Arrays.setAll(output, i -> random.nextDouble(-1, 1) / Math.sqrt(neurons));
    return new Perceptron(hidden, output);
  }

  double[] logits(DMatrixRMaj batch) {
    MatrixMatrixMult_DDRM.multTransB(batch, hidden, activations);
    double[] logits = new double[batch.numRows];
    for (int row = 0; row < logits.length; row++) {
      double logit = output[neurons];
      for (int j = 0; j < neurons; j++) {
        logit += output[j] * Math.max(0, activations.unsafe_get(row, j));
      }
      logits[row] = logit;
    }
    return logits;
  }

  /** Sets both gradients to those of the batch's mean {@link #loss}. */
  void backpropagate(DMatrixRMaj batch, boolean[] present) {
    double[] logits = logits(batch);
    Arrays.fill(outputGradient, 0);
    for (int row = 0; row < logits.length; row++) {
      double error = (probability(logits[row]) - (present[row] ? 1 : 0)) / logits.length;
      outputGradient[neurons] += error;
      for (int j = 0; j < neurons; j++) {
        double activation = Math.max(0, activations.unsafe_get(row, j));
        outputGradient[j] += error * activation;
        activations.unsafe_set(row, j, error * output[j] * Math.signum(activation));
      }
    }
    CommonOps_DDRM.multTransA(activations, batch, hiddenGradient);
  }

  static double loss(double[] logits, boolean[] present) {
    double sum = 0;
    for (int row = 0; row < logits.length; row++) {
      double wrong = present[row] ? -logits[row] : logits[row];
      sum += Math.max(0, wrong) + StrictMath.log1p(StrictMath.exp(-Math.abs(wrong)));
    }
    return sum / logits.length;
  }

  static double probability(double logit) {
    return 1 / (1 + StrictMath.exp(-logit));
  }
}
