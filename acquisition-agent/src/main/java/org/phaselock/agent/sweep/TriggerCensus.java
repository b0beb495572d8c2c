package org.phaselock.agent.sweep;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.preparation.TriggerCodes;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Trigger;

/**
 * Counts a recording's triggers, to say which of a protocol's never occur and what is there
 * instead.
 */
final class TriggerCensus {
  private static final int MOST_KEPT = 1000;
  private static final int MOST_SHOWN = 12;
  private static final int LOW_BYTE = 255;

  private final String source;
  private final List<Condition> conditions;
  private final Set<Wanted> missing = new LinkedHashSet<>();
  private final int wanted;
  private final Map<String, Integer> counts = new LinkedHashMap<>();
  private long strangers;

  private record Wanted(Condition condition, Polarity polarity, String code) {}

  TriggerCensus(String source, List<Condition> conditions) {
    this.source = source;
    this.conditions = conditions;
    for (Condition condition : conditions) {
      missing.add(new Wanted(condition, Polarity.POSITIVE, condition.triggers().positive()));
      if (condition.triggers().negative() != null) {
        missing.add(new Wanted(condition, Polarity.NEGATIVE, condition.triggers().negative()));
      }
    }
    wanted = missing.size();
  }

  void accept(Trigger trigger) {
    if (counts.containsKey(trigger.code()) || counts.size() < MOST_KEPT) {
      counts.merge(trigger.code(), 1, Integer::sum);
    }
    missing.removeIf(
        code -> TriggerCodes.polarity(code.condition.triggers(), trigger.code()) == code.polarity);
    strangers += anyOccurred() ? 0 : 1;
  }

  boolean complete() {
    return missing.isEmpty();
  }

  boolean anyOccurred() {
    return missing.size() < wanted;
  }

  boolean anyConditionComplete() {
    return missing.stream().map(code -> code.condition.name()).distinct().count()
        < conditions.size();
  }

  /** The triggers that came before the first wanted one. */
  long strangers() {
    return strangers;
  }

  String problem() {
    if (counts.isEmpty()) {
      return Text.format(
          "%s has no triggers at all. Check the trigger cable and `triggerMask`, or export it with its events.",
          source);
    }
    return Text.format(
        "%s has no trigger with code %s. It has %s. %s",
        source,
        some(missing.stream().map(code -> quoted(code.code)).distinct().toList(), " or "),
        some(
            counts.entrySet().stream()
                .sorted(Map.Entry.<String, Integer>comparingByValue().reversed())
                .map(
                    e ->
                        Text.format(
                            "%s (%s)",
                            quoted(e.getKey()),
                            e.getValue() == 1 ? "once" : Text.format("%,d times", e.getValue())))
                .toList(),
            ", "),
        remedy());
  }

  private String remedy() {
    Set<Long> lowBytes =
        counts.keySet().stream()
            .flatMap(code -> Stream.ofNullable(TriggerCodes.number(code)))
            .map(code -> code & LOW_BYTE)
            .collect(Collectors.toSet());
    if (missing.stream()
        .anyMatch(
            code ->
                code.condition.triggers().mask() == null
                    && lowBytes.contains(TriggerCodes.number(code.code)))) {
      return "Lines that carry no code seem to be high: set `triggerMask: 255` in the protocol.";
    }
    return missing.stream().allMatch(code -> code.polarity == Polarity.NEGATIVE)
        ? "Correct `negative` in the protocol, or leave it out if one polarity was played."
        : "Set `positive` and `negative` in the protocol's `conditions` to the codes that were played.";
  }

  private static String quoted(String code) {
    return TriggerCodes.number(code) == null ? '"' + code + '"' : code;
  }

  private static String some(List<String> items, String separator) {
    return items.size() <= MOST_SHOWN
        ? String.join(separator, items)
        : Text.format(
            "%s and %d more",
            String.join(separator, items.subList(0, MOST_SHOWN)), items.size() - MOST_SHOWN);
  }
}
