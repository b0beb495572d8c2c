package org.phaselock.api.integrity;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Compares two results field by field, as their JSON shows them. */
final class Differences {
  /** Processors may round a logarithm or a sine differently in its last bit. */
  private static final double TOLERANCE = 1e-6;

  /** Wording may change between versions. The record hash covers the stored words. */
  private static final Set<String> PROSE = Set.of("explanation", "message");

  private Differences() {}

  /** The paths of the fields that differ. */
  static List<String> between(Object stored, Object replayed) {
    List<String> paths = new ArrayList<>();
    compare(
        "",
        JsonMapper.shared().valueToTree(stored),
        JsonMapper.shared().valueToTree(replayed),
        paths);
    return paths;
  }

  private static void compare(String path, JsonNode one, JsonNode other, List<String> paths) {
    if (one.isObject() && other.isObject()) {
      Set<String> names = new LinkedHashSet<>(one.propertyNames());
      names.addAll(other.propertyNames());
      names.removeAll(PROSE);
      names.forEach(
          name ->
              compare(
                  path.isEmpty() ? name : path + "." + name,
                  one.path(name),
                  other.path(name),
                  paths));
    } else if (one.isArray() && other.isArray() && one.size() == other.size()) {
      for (int i = 0; i < one.size(); i++) {
        compare(path + "[" + i + "]", one.get(i), other.get(i), paths);
      }
    } else if (!one.equals(other)
        && !(one.isDouble() && other.isDouble() && close(one.doubleValue(), other.doubleValue()))) {
      paths.add(path);
    }
  }

  private static boolean close(double one, double other) {
    return Math.abs(one - other) <= TOLERANCE * Math.max(Math.abs(one), Math.abs(other));
  }
}
