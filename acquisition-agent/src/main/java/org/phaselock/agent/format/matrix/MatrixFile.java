package org.phaselock.agent.format.matrix;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.source.SweepMatrix;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.MatrixLayout;

/** A file of ready-cut sweeps. Each format finds the numbers; what they mean is settled here. */
public abstract class MatrixFile implements SweepMatrix {
  private final String name;
  private final String format;

  /** A named array of a file, as its first dimension by all the others. */
  public record Variable(String name, StoredMatrix numbers) {}

  MatrixFile(String name, String format) {
    this.name = name;
    this.format = format;
  }

  /** The dimensions of all that the file holds, by name. */
  public abstract Map<String, List<Long>> shapes() throws IOException;

  /** The array of this name, or else the largest; null if there is none. */
  public abstract @Nullable Variable variable(@Nullable String name) throws IOException;

  /** The matrix of sweeps, either way round. */
  abstract StoredMatrix sweeps(MatrixLayout layout) throws IOException;

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String format() {
    return format;
  }

  @Override
  public List<Warning> warnings() {
    return List.of();
  }

  @Override
  public final Rows read(MatrixLayout layout) throws IOException {
    StoredMatrix sweeps = SweepAxis.inRows(name, sweeps(layout), layout);
    PlausibleUnit.require(name, new MatrixRows(sweeps, 1), layout.unit());
    return new MatrixRows(sweeps, layout.unit().microvolts());
  }

  /** An array as a matrix, once its dimensions of length 1 are left out. */
  final StoredMatrix twoDimensions(
      StoredNumbers numbers, List<Long> shape, boolean firstIndexFastest) {
    List<Long> sizes =
        shape.size() == 2 ? shape : shape.stream().filter(size -> size != 1).toList();
    BadInput.require(
        sizes.size() <= 2,
        "%s holds an array of %s, but sweeps must be a matrix of two dimensions. Save the sweeps of one channel.",
        name,
        describe(shape));
    long rows = sizes.size() == 2 ? sizes.get(0) : 1;
    long columns = sizes.isEmpty() ? 1 : sizes.get(sizes.size() - 1);
    return firstIndexFastest
        ? StoredMatrix.byColumns(numbers, rows, columns)
        : StoredMatrix.byRows(numbers, rows, columns);
  }

  /** Such as {@code 2000 x 920}. */
  public static String describe(List<Long> shape) {
    return shape.stream().map(String::valueOf).collect(Collectors.joining(" x "));
  }
}
