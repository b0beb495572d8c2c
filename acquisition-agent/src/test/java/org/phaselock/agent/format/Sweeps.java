package org.phaselock.agent.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.phaselock.agent.protocol.Protocols;
import org.phaselock.agent.source.Source;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.protocol.MatrixLayout;

/** Generated sweeps, and how a protocol reads them from a matrix file. */
final class Sweeps {
  static final int COUNT = 12;
  static final int LENGTH = 40;

  private Sweeps() {}

  /** In steps of a sixteenth of a microvolt. */
  static double[][] generated() {
    SplittableRandom random = new SplittableRandom(1);
    return Stream.generate(
            () -> random.ints(LENGTH, -400, 400).mapToDouble(steps -> steps / 16.0).toArray())
        .limit(COUNT)
        .toArray(double[][]::new);
  }

  static double[][] transposed(double[][] rows) {
    return IntStream.range(0, rows[0].length)
        .mapToObj(column -> Arrays.stream(rows).mapToDouble(row -> row[column]).toArray())
        .toArray(double[][]::new);
  }

  static double[][] mapped(double[][] rows, DoubleUnaryOperator change) {
    return Arrays.stream(rows)
        .map(row -> Arrays.stream(row).map(change).toArray())
        .toArray(double[][]::new);
  }

  static double[] flat(double[][] rows) {
    return Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
  }

  static MatrixLayout layout(Path folder, String keys) throws IOException {
    Path protocol =
        Files.writeString(
            folder.resolve("p.yaml"),
            """
        name: test
        kind: ffr
        epochMs: [0, 40]
        windowMs: [0, 40]
        f0Hz: 100
        maxSweeps: 100
        matrix: {sampleRateHz: 1000, %s}
        """
                .formatted(keys.contains("unit") ? keys : "unit: uV, " + keys));
    return Protocols.load(protocol.toString()).matrix();
  }

  /** With further keys of the protocol's {@code matrix}. */
  static double[][] read(Path file, String keys) throws IOException {
    try (Source source = FileFormats.open(file)) {
      return read((SweepMatrix) source, layout(file.getParent(), keys));
    }
  }

  static double[][] read(SweepMatrix matrix, MatrixLayout layout) throws IOException {
    List<double[]> sweeps = new ArrayList<>();
    try (SweepMatrix.Rows rows = matrix.read(layout)) {
      for (double[] sweep = rows.next(); sweep != null; sweep = rows.next()) {
        sweeps.add(sweep);
      }
    }
    return sweeps.toArray(double[][]::new);
  }
}
