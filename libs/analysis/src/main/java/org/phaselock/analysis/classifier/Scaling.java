package org.phaselock.analysis.classifier;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.phaselock.analysis.numeric.Vectors;

/** Brings each input to mean 0 and variance 1 over the examples that a network is fitted to. */
public record Scaling(double[] means, double[] factors) {
  static Scaling of(List<double[]> rows) {
    int size = rows.get(0).length;
    double[] means = new double[size];
    double[] factors = new double[size];
    for (int i = 0; i < size; i++) {
      int input = i;
      double[] column = rows.stream().mapToDouble(row -> row[input]).toArray();
      means[i] = Vectors.mean(column);
      boolean varies = Arrays.stream(column).anyMatch(value -> value != column[0]);
      factors[i] = varies ? 1 / Math.sqrt(Vectors.variance(column)) : 0;
    }
    return new Scaling(means, factors);
  }

  /** The scaled rows, with a last column of ones. */
  DMatrixRMaj batch(List<double[]> rows) {
    var batch = new DMatrixRMaj(rows.size(), means.length + 1);
    for (int row = 0; row < rows.size(); row++) {
      for (int i = 0; i < means.length; i++) {
        batch.set(row, i, (rows.get(row)[i] - means[i]) * factors[i]);
      }
      batch.set(row, means.length, 1);
    }
    return batch;
  }
}
