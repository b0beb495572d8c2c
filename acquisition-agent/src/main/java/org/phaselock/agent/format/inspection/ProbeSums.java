package org.phaselock.agent.format.inspection;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.matrix.MatrixFile;
import org.phaselock.analysis.numeric.Vectors;

/** Gathers the first values and the root mean square of a channel or array. */
final class ProbeSums {
  static final String AS_STORED = "as stored";
  private static final int SHOWN = 5;
  private static final int VALUES_PER_READ = 1 << 16;

  private final List<@Nullable Double> first = new ArrayList<>();
  private double squares;
  private long finite;
  private long notFinite;

  /** The first values are those of the first column, as MATLAB counts. */
  static Inspection.Probe of(MatrixFile.Variable variable) throws IOException {
    StoredMatrix matrix = variable.numbers();
    ProbeSums sums = new ProbeSums();
    long count = matrix.rows() * matrix.columns();
    for (int i = 0; i < Math.min(SHOWN, count); i++) {
      sums.show(matrix.read(new int[] {(int) (i % matrix.rows())}, i / matrix.rows(), 1)[0][0]);
    }
    StoredMatrix runs = matrix.columnStep() == 1 ? matrix : matrix.transposed();
    for (long run = 0; count > 0 && run < runs.rows(); run++) {
      for (long done = 0; done < runs.columns(); done += VALUES_PER_READ) {
        sums.add(
            runs.numbers()
                .read(
                    run * runs.rowStep() + done,
                    (int) Math.min(VALUES_PER_READ, runs.columns() - done)));
      }
    }
    return sums.probe(variable.name(), AS_STORED);
  }

  void add(double[] values) {
    for (double value : values) {
      if (first.size() < SHOWN && first.size() == finite + notFinite) {
        show(value);
      }
      if (Double.isFinite(value)) {
        squares += value * value;
        finite++;
      } else {
        notFinite++;
      }
    }
  }

  private void show(double value) {
    first.add(Vectors.finite(value));
  }

  Inspection.Probe probe(String name, String unit) {
    double rms = Math.sqrt(squares / (double) finite);
    return new Inspection.Probe(name, unit, first, Vectors.finite(rms));
  }
}
