package org.phaselock.agent.format.matrix;

import java.io.IOException;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.binary.OpenFiles;
import org.phaselock.agent.format.binary.StoredMatrix;
import org.phaselock.agent.format.mat.MatValue;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.MatrixLayout;

/** The arrays of a MAT file. A field of a struct is named with a dot, as in MATLAB. */
public final class MatMatrix extends MatrixFile {
  private static final int DEEPEST_FIELD = 4;
  private static final int LISTED = 20;

  private final Map<String, MatValue> values;
  private final OpenFiles files;

  /** Owns the files from now on. */
  public MatMatrix(String name, Map<String, MatValue> values, OpenFiles files) {
    super(name, "MAT");
    this.values = values;
    this.files = files;
  }

  @Override
  public Map<String, List<Long>> shapes() {
    Map<String, List<Long>> shapes = new LinkedHashMap<>();
    values.forEach((name, value) -> shapes.put(name, value.shape()));
    return shapes;
  }

  @Override
  public @Nullable Variable variable(@Nullable String name) throws IOException {
    String chosen =
        name != null
            ? name
            : arrays().entrySet().stream()
                .max(Comparator.comparingLong(array -> array.getValue().count()))
                .map(Map.Entry::getKey)
                .orElse(null);
    if (chosen == null) {
      return null;
    }
    MatValue value = named(chosen, "--channel");
    long rows = value.count() == 0 || value.shape().isEmpty() ? 1 : value.shape().get(0);
    return new Variable(
        chosen, StoredMatrix.byColumns(value.numbers(), rows, value.count() / rows));
  }

  @Override
  StoredMatrix sweeps(MatrixLayout layout) throws IOException {
    String name = layout.variable();
    if (name == null) {
      Map<String, MatValue> arrays = arrays();
      BadInput.require(
          !arrays.isEmpty(),
          "%s holds no array of real numbers. Save the sweeps as a matrix.",
          name());
      BadInput.require(
          arrays.size() == 1,
          "%s holds several arrays: %s. Set `matrix.variable` to the one with the sweeps.",
          name(),
          list(arrays));
      name = arrays.keySet().iterator().next();
    }
    MatValue value = named(name, "matrix.variable");
    return twoDimensions(value.numbers(), value.shape(), true);
  }

  private MatValue named(String name, String key) throws IOException {
    Map<String, MatValue> level = values;
    MatValue value = null;
    for (String part : name.split("\\.", -1)) {
      value = level.get(part);
      level = value == null ? Map.of() : value.fields();
    }
    if (value == null || value.kind() != MatValue.Kind.NUMBERS) {
      throw new BadInput(
          "%s has no array of real numbers called %s. Set `%s` to one of these: %s.",
          name(), Numbers.quoted(name), key, list(arrays()));
    }
    return value;
  }

  /** The numeric variables that are not scalars, or such fields of structs if there are none. */
  private Map<String, MatValue> arrays() throws IOException {
    Map<String, MatValue> arrays = new LinkedHashMap<>();
    Map<String, MatValue> level = values;
    for (int depth = 0; depth <= DEEPEST_FIELD; depth++) {
      level.forEach(
          (name, value) -> {
            if (value.kind() == MatValue.Kind.NUMBERS && value.count() > 1) {
              arrays.put(name, value);
            }
          });
      if (!arrays.isEmpty() || level.size() > LISTED * LISTED) {
        break;
      }
      Map<String, MatValue> fields = new LinkedHashMap<>();
      for (Map.Entry<String, MatValue> struct : level.entrySet()) {
        struct
            .getValue()
            .fields()
            .forEach((name, value) -> fields.put(struct.getKey() + "." + name, value));
      }
      level = fields;
    }
    return arrays;
  }

  private static String list(Map<String, MatValue> arrays) {
    return arrays.isEmpty()
        ? "(none)"
        : arrays.entrySet().stream()
            .limit(LISTED)
            .map(array -> array.getKey() + " (" + describe(array.getValue().shape()) + ")")
            .collect(Collectors.joining(", "));
  }

  @Override
  public void close() throws IOException {
    files.close();
  }
}
