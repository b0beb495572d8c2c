package org.phaselock.agent.format.matrix;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.BinaryFile;
import org.phaselock.agent.format.binary.NumberType;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.binary.StoredNumbers;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.MatrixLayout;

/** An array saved by NumPy, in version 1, 2 or 3 of its format. */
public final class NpyMatrix extends MatrixFile {
  private static final String MAGIC = "\u0093NUMPY";
  private static final int LONGEST_HEADER = 1 << 16;
  private static final Pattern TYPE =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*['\"]([<>|=]?)(\\w+)['\"]");
  private static final Pattern ORDER =
      Pattern.compile("['\"]fortran_order['\"]\\s*:\\s*(True|False)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\sL,]*)\\)");
  private static final Map<String, NumberType> TYPES =
      Map.ofEntries(
          Map.entry("i1", NumberType.INT8),
          Map.entry("u1", NumberType.UINT8),
          Map.entry("i2", NumberType.INT16),
          Map.entry("u2", NumberType.UINT16),
          Map.entry("i4", NumberType.INT32),
          Map.entry("u4", NumberType.UINT32),
          Map.entry("i8", NumberType.INT64),
          Map.entry("u8", NumberType.UINT64),
          Map.entry("f2", NumberType.FLOAT16),
          Map.entry("f4", NumberType.FLOAT32),
          Map.entry("f8", NumberType.FLOAT64));

  private final StoredNumbers numbers;
  private final List<Long> shape;
  private final boolean fortranOrder;

  private NpyMatrix(BinaryFile file) throws IOException {
    super(file.name(), "NPY");
    ByteBuffer start = file.read(0, 12);
    int headerAt = start.get(6) == 1 ? 10 : 12;
    int length = headerAt == 10 ? Short.toUnsignedInt(start.getShort(8)) : start.getInt(8);
    file.require(length > 0 && length <= LONGEST_HEADER, "its header claims %,d bytes", length);
    String header = new String(file.read(headerAt, length).array(), ISO_8859_1);
    Matcher type = TYPE.matcher(header);
    Matcher order = ORDER.matcher(header);
    Matcher sizes = SHAPE.matcher(header);
    file.require(order.find() && sizes.find(), "its header gives no shape");
    NumberType stored = type.find() ? TYPES.get(type.group(2)) : null;
    if (stored == null) {
      throw new BadInput(
          "%s does not hold plain real numbers. Save it with numpy.save(name, numpy.asarray(sweeps, float)).",
          file.name());
    }
    numbers =
        new StoredNumbers(
            file,
            (long) headerAt + length,
            stored,
            type.group(1).equals(">") ? BIG_ENDIAN : LITTLE_ENDIAN);
    fortranOrder = order.group(1).equals("True");
    shape =
        Pattern.compile("\\d+")
            .matcher(sizes.group(1))
            .results()
            .map(size -> Numbers.whole(file.name(), "a dimension", size.group()))
            .toList();
    double count = shape.stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
    file.require(
        count <= (double) numbers.available(),
        "it is too short for an array of %s",
        describe(shape));
  }

  public static boolean recognises(byte[] start) {
    return new String(start, ISO_8859_1).startsWith(MAGIC);
  }

  public static NpyMatrix open(Path path) throws IOException {
    return OpenFiles.by(files -> new NpyMatrix(files.add(BinaryFile.open(path))));
  }

  @Override
  public Map<String, List<Long>> shapes() {
    return Map.of("array", shape);
  }

  @Override
  public @Nullable Variable variable(@Nullable String name) {
    boolean matrix = shape.stream().filter(size -> size != 1).count() <= 2;
    return matrix ? new Variable("array", twoDimensions(numbers, shape, fortranOrder)) : null;
  }

  @Override
  StoredMatrix sweeps(MatrixLayout layout) {
    return twoDimensions(numbers, shape, fortranOrder);
  }

  @Override
  public void close() throws IOException {
    numbers.file().close();
  }
}
