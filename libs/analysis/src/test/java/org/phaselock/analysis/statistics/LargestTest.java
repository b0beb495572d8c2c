package org.phaselock.analysis.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LargestTest {
  @Test
  void itFindsTheQuantileThatASortWould() {
    Random random = new Random(1);
    double[][] draws =
        Stream.generate(() -> new double[] {random.nextGaussian(), random.nextInt(5) - 2, 0})
            .limit(1000)
            .toArray(double[][]::new);
    Largest largest = new Largest(3, 51);

    Stream.of(draws).forEach(largest::accept);

    for (int k = 0; k < 3; k++) {
      int sample = k;
      double[] sorted =
          Stream.of(draws).mapToDouble(draw -> (float) Math.abs(draw[sample])).sorted().toArray();
      assertThat(largest.least()[k]).isEqualTo(sorted[949]);
    }
  }
}
