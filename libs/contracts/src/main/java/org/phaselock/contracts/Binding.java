package org.phaselock.contracts;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Turns values of one Java type into what a {@link WireField} holds, and back. */
record Binding(UnaryOperator<Object> toWire, UnaryOperator<Object> fromWire) {
  static final Binding SAME = new Binding(value -> value, value -> value);

  static <J, W> Binding of(
      Class<J> java, Function<J, W> toWire, Class<W> wire, Function<W, J> fromWire) {
    return new Binding(
        value -> requireNonNull(toWire.apply(java.cast(value))),
        value -> requireNonNull(fromWire.apply(wire.cast(value))));
  }

  Binding repeated() {
    return new Binding(values -> each(values, toWire), values -> each(values, fromWire));
  }

  private static List<Object> each(Object values, UnaryOperator<Object> conversion) {
    List<Object> converted = new ArrayList<>((List<?>) values);
    converted.replaceAll(conversion);
    return Collections.unmodifiableList(converted);
  }
}
