package org.phaselock.agent.format.mat;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.util.Objects.requireNonNull;

import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.dataset.DatasetBase;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.datatype.Reference;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.StoredNumbers;

/**
 * An array of a version 7.3 file. HDF5 lists its dimensions in reverse, so the order of its values
 * is MATLAB's.
 */
final class Hdf5Array implements MatValue {
  private static final Pattern NUMERIC = Pattern.compile("double|single|u?int\\d+|");

  private final Hdf5File container;
  private final Dataset dataset;
  private final @Nullable NumberType type;
  private final Kind kind;
  private final List<Long> shape;
  private @Nullable StoredNumbers numbers;

  Hdf5Array(Hdf5File container, Dataset dataset) throws IOException {
    this.container = container;
    this.dataset = dataset;
    this.type = typeOf(dataset.getDataType());
    List<Long> stored = shapeOf(dataset);
    container
        .file()
        .require(stored.stream().allMatch(size -> size >= 0), "a variable has a negative size");
    // An empty array is stored as the list of its dimensions.
    this.shape =
        dataset.getAttribute("MATLAB_empty") == null
            ? stored
            : Arrays.stream(first((int) Math.min(dataset.getSize(), MatFiles.MOST_DIMENSIONS)))
                .mapToObj(size -> (long) size)
                .toList();
    String className = classOf(dataset);
    if (type == null || dataset.getDataType() instanceof Reference) {
      this.kind = Kind.OTHER;
    } else if (className.equals("char")) {
      this.kind = Kind.TEXT;
    } else {
      this.kind = NUMERIC.matcher(className).matches() ? Kind.NUMBERS : Kind.OTHER;
    }
  }

  static List<Long> shapeOf(Dataset dataset) {
    int[] sizes = dataset.getDimensions();
    return IntStream.range(0, sizes.length)
        .mapToObj(i -> (long) sizes[sizes.length - 1 - i])
        .toList();
  }

  /** Empty if it names none. */
  static String classOf(Dataset dataset) {
    Attribute name = dataset.getAttribute("MATLAB_class");
    return name != null && name.isScalar() && name.getData() instanceof String text ? text : "";
  }

  private static @Nullable NumberType typeOf(DataType type) {
    String prefix = "";
    if (type instanceof FloatingPoint) {
      prefix = "FLOAT";
    } else if (type instanceof FixedPoint whole) {
      prefix = whole.isSigned() ? "INT" : "UINT";
    } else if (type instanceof Reference) {
      prefix = "INT";
    }
    String name = prefix + type.getSize() * 8;
    return Arrays.stream(NumberType.values())
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public List<Long> shape() {
    return shape;
  }

  @Override
  public StoredNumbers numbers() throws IOException {
    if (numbers == null) {
      numbers = container.guarded(this::locate);
      container.file().require(count() <= numbers.available(), "it ends within a variable");
    }
    return numbers;
  }

  @Override
  public double number() throws IOException {
    return kind == Kind.NUMBERS && count() > 0 ? first(1)[0] : Double.NaN;
  }

  @Override
  public String text() throws IOException {
    return kind == Kind.TEXT
        ? MatFiles.characters(first((int) Math.min(count(), TEXT_LENGTH)))
        : "";
  }

  /** Of an array of references. */
  long[] addresses() throws IOException {
    container
        .file()
        .require(
            count() <= Hdf5File.LARGEST_PART_BYTES / Long.BYTES,
            "a struct claims %,d elements",
            count());
    return Arrays.stream(first((int) count())).mapToLong(address -> (long) address).toArray();
  }

  /** Small values lie within their header, and need no temporary file. */
  private double[] first(int count) throws IOException {
    return container.guarded(
        () -> {
          if (count == 0) {
            return new double[0];
          }
          if (!(dataset instanceof ChunkedDataset || dataset instanceof ContiguousDataset)) {
            ByteBuffer bytes = ((DatasetBase) dataset).getDataBuffer().slice().order(order());
            NumberType stored = requireNonNull(type);
            return IntStream.range(0, count)
                .mapToDouble(i -> stored.get(bytes, i * stored.bytes()))
                .toArray();
          }
          return locate().read(0, count);
        });
  }

  private StoredNumbers locate() throws IOException {
    NumberType stored = requireNonNull(type);
    if (dataset instanceof ContiguousDataset contiguous) {
      container.file().require(contiguous.getDataAddress() >= 0, "a variable was never written");
      return new StoredNumbers(
          container.file(), container.baseAddress() + contiguous.getDataAddress(), stored, order());
    }
    BinaryFile scratch = container.scratch();
    if (dataset instanceof ChunkedDataset chunked) {
      Hdf5Chunks.unpack(chunked, scratch);
    } else {
      scratch.write(0, ((DatasetBase) dataset).getDataBuffer().slice());
    }
    return new StoredNumbers(scratch, 0, stored, order());
  }

  private ByteOrder order() {
    return dataset.getDataType() instanceof OrderedDataType ordered
        ? ordered.getByteOrder()
        : LITTLE_ENDIAN;
  }
}
