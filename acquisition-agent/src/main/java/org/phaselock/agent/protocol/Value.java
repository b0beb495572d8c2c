package org.phaselock.agent.protocol;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.protocol.TimeWindow;
import org.yaml.snakeyaml.nodes.Node;
import org.yaml.snakeyaml.nodes.ScalarNode;
import org.yaml.snakeyaml.nodes.SequenceNode;
import org.yaml.snakeyaml.nodes.Tag;

/** What a protocol says for one key, read as the type that the key needs. */
record Value(String key, Node node) {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern THOUSANDS = Pattern.compile("\\d{1,3}(_\\d{3})+");
  private static final Pattern POINT_FOR_THOUSANDS = Pattern.compile("[1-9]\\d{0,2}\\.\\d{3}");
  private static final Pattern HEXADECIMAL = Pattern.compile("0[xX]\\p{XDigit}{1,8}");
  private static final int LONGEST_SHOWN = 40;

  boolean isNull() {
    return node.getTag().equals(Tag.NULL);
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  String text() {
    if (node instanceof ScalarNode scalar && !isNull()) {
      return scalar.getValue();
    }
    throw wrong("a single value");
  }

  double number() {
    String text = node instanceof ScalarNode scalar ? scalar.getValue().strip() : "";
    if (HEXADECIMAL.matcher(text).matches()) {
      return (double) Long.parseLong(text.substring(2), 16);
    }
    if (THOUSANDS.matcher(text).matches()) {
      return Double.parseDouble(text.replace("_", ""));
    }
    if (!NUMBER.matcher(text).matches() || !Double.isFinite(Double.parseDouble(text))) {
      throw wrong("a number without a unit, with a point as its decimal mark");
    }
    return Double.parseDouble(text);
  }

  int whole() {
    double number = number();
    if (POINT_FOR_THOUSANDS.matcher(text().strip()).matches()) {
      throw wrong("a whole number without a mark between its thousands");
    }
    if (number != Math.rint(number) || Math.abs(number) > Integer.MAX_VALUE) {
      throw wrong("a whole number of at most " + Integer.MAX_VALUE);
    }
    return (int) number;
  }

  /** A trigger code in decimal digits, or a label as it is. */
  String code() {
    return HEXADECIMAL.matcher(text()).matches() && node.getTag().equals(Tag.INT)
        ? Long.toString((long) number())
        : text();
  }

  /** One value counts as a list of one. */
  List<Value> items() {
    return node instanceof SequenceNode list
        ? list.getValue().stream().map(item -> new Value(key, item)).toList()
        : List.of(this);
  }

  /** Two numbers, whose meaning {@code shape} shows, such as {@code [from, to]}. */
  double[] pair(String shape) {
    if (items().size() != 2) {
      throw wrong(shape);
    }
    return items().stream().mapToDouble(Value::number).toArray();
  }

  TimeWindow window() {
    double[] ms = pair("[from, to]");
    try {
      return new TimeWindow(ms[0], ms[1]);
    } catch (BadInput e) {
      throw new BadInput("`%s` %s", key, e.getMessage());
    }
  }

  String oneOf(String... allowed) {
    String word = text().strip().toLowerCase(Locale.ROOT);
    if (!List.of(allowed).contains(word)) {
      throw wrong("one of " + String.join(", ", allowed));
    }
    return word;
  }

  <E extends Enum<E>> E choice(Class<E> type) {
    String[] names =
        Arrays.stream(type.getEnumConstants())
            .map(e -> e.name().toLowerCase(Locale.ROOT))
            .toArray(String[]::new);
    return Enum.valueOf(type, oneOf(names).toUpperCase(Locale.ROOT));
  }

  int line() {
    return node.getStartMark().getLine() + 1;
  }

  BadInput wrong(String expected) {
    String found =
        node instanceof ScalarNode scalar
            ? '"' + shortened(scalar.getValue()) + '"'
            : isList() ? "a list of " + items().size() : "a set of keys";
    return new BadInput("`%s` in line %d must be %s, but is %s.", key, line(), expected, found);
  }

  static String shortened(String text) {
    String shown = text.replaceAll("\\p{Cntrl}", " ");
    return shown.length() <= LONGEST_SHOWN ? shown : shown.substring(0, LONGEST_SHOWN) + "…";
  }
}
