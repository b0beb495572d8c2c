package org.phaselock.standalone.platform;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds the metrics and labels that a Prometheus query names. */
final class Queries {
  private static final Set<String> OPERATORS = Set.of("and", "or", "unless");
  private static final Set<String> PROMETHEUS_OWN = Set.of("up", "job", "instance");
  private static final Pattern TEXT_OR_RANGE = Pattern.compile("\"[^\"]*\"|\\[[^]]*]");
  private static final Pattern LABELS = Pattern.compile("\\bby \\([^)]*\\)|\\{[^}]*}");
  private static final Pattern NAME_BUT_NO_CALL = Pattern.compile("\\b[a-z_]\\w*\\b(?! *\\()");

  private Queries() {}

  /**
   * The metrics that no service shows, and the labels that none of the query's metrics has.
   *
   * @param series lines that the services show to Prometheus
   */
  static List<String> unknownNames(String query, List<String> series) {
    String bare = TEXT_OR_RANGE.matcher(query).replaceAll("");
    List<String> unknown = new ArrayList<>();
    List<String> used = new ArrayList<>();
    for (String metric : names(LABELS.matcher(bare).replaceAll(""))) {
      List<String> lines =
          series.stream()
              .filter(line -> line.startsWith(metric + " ") || line.startsWith(metric + "{"))
              .toList();
      if (lines.isEmpty()) {
        unknown.add(metric);
      }
      used.addAll(lines);
    }
    LABELS
        .matcher(bare)
        .results()
        .flatMap(labels -> names(labels.group()).stream())
        .filter(label -> used.stream().noneMatch(line -> line.matches(".*[{,]" + label + "=.*")))
        .forEach(unknown::add);
    return unknown;
  }

  private static List<String> names(String text) {
    return NAME_BUT_NO_CALL
        .matcher(text)
        .results()
        .map(MatchResult::group)
        .filter(name -> !OPERATORS.contains(name) && !PROMETHEUS_OWN.contains(name))
        .toList();
  }
}
