package org.phaselock.agent.protocol;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Limits;
import org.phaselock.analysis.protocol.MatrixLayout;
import org.phaselock.analysis.protocol.Protocol;

/** Reads a whole protocol: its conditions, and the layout of ready-cut sweeps. */
final class ProtocolReader {
  private static final List<String> TOP_KEYS =
      Stream.concat(ConditionReader.KEYS.stream(), Stream.of("conditions", "matrix")).toList();
  private static final List<String> MATRIX_KEYS =
      List.of("sampleRateHz", "unit", "polarity", "variable", "sweepsIn", "decimalMark");

  private ProtocolReader() {}

  /** {@code fallbackName} stands in for a missing {@code name}. */
  static Protocol read(String yaml, String fallbackName, Path folder) {
    Settings top = new Settings(new Value("the protocol", Yamls.parse(yaml)), TOP_KEYS, null);
    ConditionReader reader = new ConditionReader(folder);
    List<Value> listed = top.find("conditions").map(Value::items).orElse(List.of());
    Limits.requireBetween("the number of conditions", listed.size(), 0, Limits.CONDITIONS);
    List<Condition> conditions = listed.stream().map(item -> condition(reader, item, top)).toList();
    requireDistinct(conditions);
    return new Protocol(
        requireNonNullElse(top.text("name"), fallbackName),
        conditions,
        top.find("matrix")
            .map(value -> matrix(reader, new Settings(value, MATRIX_KEYS, null), top))
            .orElse(null));
  }

  private static Condition condition(ConditionReader reader, Value item, Settings top) {
    Settings settings = new Settings(item, ConditionReader.KEYS, top);
    String name =
        settings
            .own("name")
            .orElseThrow(
                () -> new BadInput("The condition in line %d needs a `name`.", item.line()))
            .text();
    try {
      return reader.continuous(name, settings);
    } catch (BadInput e) {
      throw new BadInput("For the condition `%s`: %s", Value.shortened(name), e.getMessage());
    }
  }

  private static void requireDistinct(List<Condition> conditions) {
    Set<String> names = new HashSet<>();
    for (Condition condition : conditions) {
      BadInput.require(
          names.add(condition.name()), "Two conditions are named `%s`.", condition.name());
    }
  }

  private static MatrixLayout matrix(ConditionReader reader, Settings matrix, Settings top) {
    boolean alternating =
        matrix
            .find("polarity")
            .map(value -> value.oneOf("single", "alternating").equals("alternating"))
            .orElse(false);
    return new MatrixLayout(
        reader.readyCut(top, alternating),
        matrix.require("sampleRateHz", "4000").number(),
        unit(matrix.require("unit", "uV")),
        matrix.text("variable"),
        matrix.find("sweepsIn").map(value -> value.choice(MatrixLayout.Axis.class)).orElse(null),
        matrix.find("decimalMark").map(value -> value.oneOf(".", ",").charAt(0)).orElse(null));
  }

  private static MatrixLayout.Unit unit(Value value) {
    String symbol = value.text().strip().replace('\u00b5', 'u').replace('\u03bc', 'u');
    return Arrays.stream(MatrixLayout.Unit.values())
        .filter(unit -> unit.symbol().equalsIgnoreCase(symbol))
        .findFirst()
        .orElseThrow(() -> value.wrong("one of V, mV, uV, nV"));
  }
}
