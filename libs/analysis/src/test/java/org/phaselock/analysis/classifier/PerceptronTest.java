package org.phaselock.analysis.classifier;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.DoubleSupplier;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.simple.RandomSource;
import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.api.Test;

class PerceptronTest {
  @Test
  void gradientsEqualCentralDifferencesForEveryShape() {
    UniformRandomProvider random = RandomSource.XO_SHI_RO_256_PP.create(1L);
    boolean[] present = {true, false, false, true, true};
    for (int inputs = 1; inputs <= Shape.LARGEST; inputs++) {
      for (int hidden = 1; hidden <= Shape.LARGEST; hidden++) {
        Perceptron perceptron = Perceptron.random(inputs, hidden, random);
        var batch = new DMatrixRMaj(present.length, inputs + 1);
        Arrays.setAll(batch.data, i -> random.nextDouble(-2, 2));
        DoubleSupplier loss = () -> Perceptron.loss(perceptron.logits(batch), present);

        perceptron.backpropagate(batch, present);

        assertThat(perceptron.hiddenGradient.data)
            .containsExactly(differences(perceptron.hidden.data, loss), within(1e-8));
        assertThat(perceptron.outputGradient)
            .containsExactly(differences(perceptron.output, loss), within(1e-8));
      }
    }
  }

  private static double[] differences(double[] weights, DoubleSupplier loss) {
    double step = 1e-6;
    double[] slopes = new double[weights.length];
    for (int i = 0; i < weights.length; i++) {
      double weight = weights[i];
      weights[i] = weight + step;
      double above = loss.getAsDouble();
      weights[i] = weight - step;
      slopes[i] = (above - loss.getAsDouble()) / (2 * step);
      weights[i] = weight;
    }
    return slopes;
  }

  @Test
  void theLossOfAConfidentMistakeIsItsLogit() {
    assertThat(Perceptron.loss(new double[] {5000, 0}, new boolean[] {false, true}))
        .isCloseTo((5000 + Math.log(2)) / 2, within(1e-9));
  }

  @Test
  void adamWMovesByItsLearningRateWhateverTheSlopeAndDecaysTheWeights() {
    double[] weights = {1, 1, 1};
    var optimizer = new AdamW(weights);

    optimizer.step(new double[] {40, -0.5, 0});
    optimizer.step(new double[] {40, -0.5, 0});

    assertThat(weights)
        .containsExactly(new double[] {0.99798001, 1.00197999, 0.99998}, within(1e-8));
  }
}
