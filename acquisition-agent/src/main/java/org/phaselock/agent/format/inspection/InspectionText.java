package org.phaselock.agent.format.inspection;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.agent.format.matrix.MatrixFile;
import org.phaselock.agent.format.text.Numbers;
import org.phaselock.analysis.Text;

/** An inspection as people read it. */
final class InspectionText {
  private static final int SHOWN_CODES = 30;
  private static final int DIGITS = 6;

  private final List<String> lines = new ArrayList<>();

  private InspectionText() {}

  static List<String> lines(Inspection file) {
    InspectionText text = new InspectionText();
    text.add("%s: %s", Numbers.printable(file.source()), file.format());
    Map<String, List<Long>> variables = file.variables();
    if (variables == null) {
      text.addChannels(file);
      text.addTriggers(file);
    } else {
      variables.forEach(
          (name, shape) -> text.add("Variable  %s: %s", name, MatrixFile.describe(shape)));
    }
    Inspection.Probe probe = file.probe();
    if (probe != null) {
      text.add(
          "Probe     %s (%s): rms %s, begins %s",
          probe.channel(),
          probe.unit(),
          number(probe.rmsMicrovolts()),
          probe.firstSamplesMicrovolts().stream()
              .map(InspectionText::number)
              .collect(Collectors.joining(", ")));
    }
    file.warnings().forEach(warning -> text.add("Warning   %s", warning.message()));
    return text.lines;
  }

  private void addChannels(Inspection file) {
    Double rateHz = file.sampleRateHz();
    Long samples = file.sampleCount();
    if (rateHz != null && samples != null) {
      add("Length    %s s (%,d samples)", number(samples.doubleValue() / rateHz), samples);
    }
    Map<String, List<String>> groups = new LinkedHashMap<>();
    for (Inspection.Signal signal : file.signals()) {
      String unit =
          signal.voltage() ? "" : ", not a voltage (unit " + Numbers.quoted(signal.unit()) + ")";
      groups
          .computeIfAbsent(number(signal.sampleRateHz()) + " Hz" + unit, group -> new ArrayList<>())
          .add(signal.name());
    }
    groups.forEach(
        (group, names) ->
            add("Channels  %d at %s: %s", names.size(), group, String.join(", ", names)));
  }

  private void addTriggers(Inspection file) {
    add("Events    %,d", file.eventCount());
    if (file.triggers().isEmpty()) {
      return;
    }
    add(
        "Triggers  %-18s %9s  %s",
        "code", "count", "interval in ms: median (shortest to longest), spread");
    for (Inspection.Code code :
        file.triggers().subList(0, Math.min(SHOWN_CODES, file.triggers().size()))) {
      addCode(
          code.code().matches("-?\\d+") ? code.code() : Numbers.quoted(code.code()),
          code.count(),
          code.spacing());
    }
    if (file.triggers().size() > SHOWN_CODES) {
      add(
          "          and %,d rarer codes, which --json lists",
          file.triggers().size() - SHOWN_CODES);
    }
    if (file.triggers().size() > 1) {
      addCode(
          "any code",
          file.triggers().stream().mapToLong(Inspection.Code::count).sum(),
          file.spacing());
    }
  }

  private void addCode(String code, long count, Inspection.@Nullable Spacing spacing) {
    add(
        "          %-18s %,9d  %s",
        code,
        count,
        spacing == null
            ? ""
            : Text.format(
                "%s (%s to %s), %s",
                number(spacing.medianMs()),
                number(spacing.shortestMs()),
                number(spacing.longestMs()),
                number(spacing.spreadMs())));
  }

  private void add(String format, @Nullable Object... arguments) {
    lines.add(Text.format(format, arguments).stripTrailing());
  }

  private static String number(@Nullable Double value) {
    return value == null ? "none" : Text.number(value, DIGITS);
  }
}
