package org.phaselock.agent.format.mat;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.phaselock.agent.format.binary.StoredNumbers;

/** A value in a MAT file. Its content is read only when it is asked for. */
public interface MatValue {
  /** The longest text that is read. */
  int TEXT_LENGTH = 4096;

  /** What a value holds. */
  enum Kind {
    /** Real numbers in a full array. */
    NUMBERS,
    TEXT,
    STRUCT,
    /** Such as a cell array, an object, or logical, complex or sparse values. */
    OTHER
  }

  Kind kind();

  /** As MATLAB shows it. */
  List<Long> shape();

  /** Of NUMBERS, with the first index running fastest. May unpack them to a temporary file. */
  default StoredNumbers numbers() throws IOException {
    throw new IllegalStateException("A " + kind() + " holds no numbers.");
  }

  /** The first of its NUMBERS; NaN if there is none. */
  default double number() throws IOException {
    return Double.NaN;
  }

  /** The start of its TEXT; empty for another kind. */
  default String text() throws IOException {
    return "";
  }

  /** Of a STRUCT; empty for another kind. */
  default List<String> fieldNames() throws IOException {
    return List.of();
  }

  /** Visits one field of each element of a STRUCT, and nothing if there is no such field. */
  default void forEach(String field, Visitor visitor) throws IOException {}

  /** Takes values one by one, since a struct may have very many. */
  interface Visitor {
    void visit(MatValue value) throws IOException;
  }

  /** The product of its dimensions, or {@link Long#MAX_VALUE} if that is larger. */
  default long count() {
    return (long) shape().stream().mapToDouble(Long::doubleValue).reduce(1, (a, b) -> a * b);
  }

  /** The fields of a struct of one element; empty for any other value. */
  default Map<String, MatValue> fields() throws IOException {
    Map<String, MatValue> fields = new LinkedHashMap<>();
    if (count() == 1) {
      for (String name : fieldNames()) {
        forEach(name, value -> fields.put(name, value));
      }
    }
    return fields;
  }
}
