package org.phaselock.analysis.classifier;

/** Adam with decoupled weight decay, at a learning rate of 0.001 and PyTorch's other defaults. */
final class AdamW {
  private static final double LEARNING_RATE = 0.001;
  private static final double BETA_1 = 0.9;
  private static final double BETA_2 = 0.999;
  private static final double EPSILON = 1e-8;
  private static final double WEIGHT_DECAY = 0.01;

  private final double[] weights;
  private final double[] means;
  private final double[] squares;
  private double beta1Power = 1;
  private double beta2Power = 1;

  /** Changes the weights in place. */
  AdamW(double[] weights) {
    this.weights = weights;
    means = new double[weights.length];
    squares = new double[weights.length];
  }

  void step(double[] gradient) {
    beta1Power *= BETA_1;
    beta2Power *= BETA_2;
    double rate = LEARNING_RATE / (1 - beta1Power);
    double correction = 1 / (1 - beta2Power);
    for (int i = 0; i < weights.length; i++) {
      means[i] = BETA_1 * means[i] + (1 - BETA_1) * gradient[i];
      squares[i] = BETA_2 * squares[i] + (1 - BETA_2) * gradient[i] * gradient[i];
      weights[i] =
          weights[i] * (1 - LEARNING_RATE * WEIGHT_DECAY)
              - rate * means[i] / (Math.sqrt(squares[i] * correction) + EPSILON);
    }
  }
}
