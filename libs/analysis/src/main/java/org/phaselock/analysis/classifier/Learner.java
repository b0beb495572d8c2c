package org.phaselock.analysis.classifier;

import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ArraySampler;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.ejml.data.DMatrixRMaj;

/** Fits one network to some examples, in shuffled batches. */
final class Learner {
  private static final int BATCH = 8;
  private static final int MOST_EPOCHS = 200;
  private static final double LOW_ENOUGH_LOSS = 0.01;

  /** Epochs without a better validation loss after which none is expected. */
  private static final int PATIENCE = 30;

  private final Shape shape;
  private final Scaling scaling;
  private final DMatrixRMaj inputs;
  private final boolean[] labels;
  private final int[] order;
  private final Perceptron perceptron;
  private final AdamW hiddenOptimizer;
  private final AdamW outputOptimizer;
  private final UniformRandomProvider random;

  /** How a network did on examples that it was not fitted to, at its best epoch. */
  record Validation(int epochs, double loss, int correct, int examples) {}

  Learner(Shape shape, List<Example> examples, UniformRandomProvider random) {
    this.shape = shape;
    this.random = random;
    List<double[]> rows = rows(shape, examples);
    scaling = Scaling.of(rows);
    inputs = scaling.batch(rows);
    labels = labels(examples);
    order = PermutationSampler.natural(labels.length);
    perceptron = Perceptron.random(shape.inputs(), shape.hidden(), random);
    hiddenOptimizer = new AdamW(perceptron.hidden.data);
    outputOptimizer = new AdamW(perceptron.output);
  }

  /** Learns until the loss on other subjects' examples is low enough or stops falling. */
  Validation validate(List<Example> others) {
    DMatrixRMaj batch = scaling.batch(rows(shape, others));
    boolean[] present = labels(others);
    var best = new Validation(0, Double.POSITIVE_INFINITY, 0, present.length);
    for (int epoch = 1;
        epoch <= Math.min(MOST_EPOCHS, best.epochs + PATIENCE) && best.loss > LOW_ENOUGH_LOSS;
        epoch++) {
      runEpoch();
      double[] logits = perceptron.logits(batch);
      double loss = Perceptron.loss(logits, present);
      if (loss < best.loss) {
        int correct = 0;
        for (int row = 0; row < logits.length; row++) {
          correct += (logits[row] > 0) == present[row] ? 1 : 0;
        }
        best = new Validation(epoch, loss, correct, present.length);
      }
    }
    return best;
  }

  Network learn(int epochs) {
    for (int epoch = 0; epoch < epochs; epoch++) {
      runEpoch();
    }
    return new Network(shape, scaling, perceptron.hidden.data.clone(), perceptron.output.clone());
  }

  private void runEpoch() {
    ArraySampler.shuffle(random, order);
    int width = inputs.numCols;
    var batch = new DMatrixRMaj(BATCH, width);
    boolean[] present = new boolean[BATCH];
    for (int first = 0; first < order.length; first += BATCH) {
      batch.reshape(Math.min(BATCH, order.length - first), width);
      for (int row = 0; row < batch.numRows; row++) {
        System.arraycopy(inputs.data, order[first + row] * width, batch.data, row * width, width);
        present[row] = labels[order[first + row]];
      }
      perceptron.backpropagate(batch, present);
      hiddenOptimizer.step(perceptron.hiddenGradient.data);
      outputOptimizer.step(perceptron.outputGradient);
    }
  }

  private static List<double[]> rows(Shape shape, List<Example> examples) {
    return examples.stream().map(e -> e.inputs().values(shape.inputSet(), shape.inputs())).toList();
  }

  private static boolean[] labels(List<Example> examples) {
    boolean[] labels = new boolean[examples.size()];
    for (int row = 0; row < labels.length; row++) {
      labels[row] = examples.get(row).present();
    }
    return labels;
  }
}
