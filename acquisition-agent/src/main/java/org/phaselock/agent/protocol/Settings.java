package org.phaselock.agent.protocol;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Text;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;

/** The keys of one part of a protocol, over those of the part around it. */
final class Settings {
  private final Map<String, Value> values = new HashMap<>();
  private final @Nullable Settings outer;

  /** Refuses keys that are not {@code known}, and keys that come twice. */
  Settings(Value part, List<String> known, @Nullable Settings outer) {
    this.outer = outer;
    if (!(part.node() instanceof MappingNode mapping)) {
      throw part.wrong("keys with values, such as `name: quiet`");
    }
    for (NodeTuple tuple : mapping.getValue()) {
      Value name = new Value("a key", tuple.getKeyNode());
      String key = name.text();
      if (!known.contains(key)) {
        String shown = Value.shortened(key);
        throw new BadInput(
            "The key `%s` in line %d is unknown. %s",
            shown,
            name.line(),
            shown.matches("\\d+")
                ? "Write numbers with a point as the decimal mark, and without commas."
                : Text.format("Did you mean `%s`?", Spelling.nearest(shown, known)));
      }
      BadInput.require(
          values.put(key, new Value(key, tuple.getValueNode())) == null,
          "The key `%s` comes a second time in line %d. Keep one.",
          key,
          name.line());
    }
  }

  /** Whichever of these keys is set here, or else further out. An explicit null unsets it. */
  Optional<Value> find(String... keys) {
    List<Value> own =
        Arrays.stream(keys).flatMap(key -> Stream.ofNullable(values.get(key))).toList();
    BadInput.require(own.size() <= 1, "Set only one of `%s`.", String.join("` and `", keys));
    return own.isEmpty() && outer != null
        ? outer.find(keys)
        : own.stream().filter(value -> !value.isNull()).findFirst();
  }

  Optional<Value> own(String key) {
    return Optional.ofNullable(values.get(key)).filter(value -> !value.isNull());
  }

  Value require(String key, String example) {
    return find(key)
        .orElseThrow(
            () -> new BadInput("`%s` is missing. Add a line such as `%s: %s`.", key, key, example));
  }

  @Nullable Double number(String key) {
    return find(key).map(Value::number).orElse(null);
  }

  double number(String key, double standard) {
    return find(key).map(Value::number).orElse(standard);
  }

  int whole(String key, int standard) {
    return find(key).map(Value::whole).orElse(standard);
  }

  @Nullable String text(String key) {
    return find(key).map(Value::text).orElse(null);
  }

  List<String> texts(String... keys) {
    return find(keys).stream().flatMap(value -> value.items().stream()).map(Value::text).toList();
  }

  <E extends Enum<E>> E choice(String key, E standard) {
    return find(key).map(value -> value.choice(standard.getDeclaringClass())).orElse(standard);
  }
}
