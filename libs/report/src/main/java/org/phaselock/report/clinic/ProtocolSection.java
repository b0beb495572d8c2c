package org.phaselock.report.clinic;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.SessionPlan;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.report.pdf.Pages;
import org.phaselock.report.pdf.Style;

/** The settings of a session, each stated once where all conditions share it. */
final class ProtocolSection {
  private static final float[] COLUMNS = {0.3f, 0.7f};

  private final List<ConditionPlan> plans;
  private final Pages pages;

  private ProtocolSection(List<ConditionPlan> plans, Pages pages) {
    this.plans = plans;
    this.pages = pages;
  }

  static void write(SessionPlan plan, Pages pages) throws IOException {
    pages.heading(Style.HEADING.of("Protocol " + plan.protocol()), 100);
    new ProtocolSection(plan.conditions(), pages).settings();
  }

  private void settings() throws IOException {
    setting("Response sought", c -> target(c.measurement().target()));
    setting(
        "Polarities",
        c ->
            c.triggers().bothPolarities()
                ? "both, " + Words.name(c.measurement().response())
                : "one");
    setting("Channels", c -> channels(c.preparation()));
    settingOfPlan("Sample rate", plan -> Text.format("%s Hz", plan.sampleRateHz()));
    settingOfPlan("Filter", ProtocolSection::filter);
    setting("Epoch", c -> window(c.preparation().epoch()));
    setting("Tested window", c -> window(c.measurement().window()));
    setting("Control window", c -> window(c.measurement().controlWindow()));
    setting("Sweeps rejected beyond", c -> Words.number(c.preparation().rejectMicrovolts(), "µV"));
    setting(
        "Chance of a false “present”",
        c -> Text.format("at most %s%% for each condition", 100 * c.stopRule().alpha()));
    setting(
        "“Absent” rules out",
        c -> Words.number(c.stopRule().absentBelowMicrovolts(), "µV rms or more"));
    setting(
        "Stops on",
        c ->
            Words.name(c.stopRule().stopOn())
                + ", at most "
                + Words.count(c.stopRule().maxSweeps())
                + " accepted sweeps");
  }

  private void setting(String name, Function<Condition, String> value) throws IOException {
    settingOfPlan(name, plan -> value.apply(plan.condition()));
  }

  private void settingOfPlan(String name, Function<ConditionPlan, String> value)
      throws IOException {
    Map<String, String> conditionsByValue =
        plans.stream()
            .collect(
                Collectors.groupingBy(
                    value,
                    LinkedHashMap::new,
                    Collectors.mapping(plan -> plan.condition().name(), Collectors.joining(", "))));
    String text =
        conditionsByValue.entrySet().stream()
            .map(
                e ->
                    conditionsByValue.size() == 1
                        ? e.getKey()
                        : e.getKey() + " (" + e.getValue() + ")")
            .collect(Collectors.joining("\n"));
    if (!text.equals(Words.NONE)) {
      pages.row(COLUMNS, List.of(Style.LABEL.of(name), Style.BODY.of(text)));
    }
  }

  private static String target(Target target) {
    return target instanceof Target.Ffr ffr
        ? Text.format(
            "FFR, F0 %s, %d harmonics",
            Words.range(ffr.f0().lowestHz(), ffr.f0().highestHz(), "Hz"), ffr.harmonics())
        : Text.format("ABR, %d slices", ((Target.Abr) target).slices());
  }

  private static String channels(Preparation preparation) {
    return (preparation.channels().isEmpty()
            ? "the first EEG channel"
            : String.join(", ", preparation.channels()))
        + (preparation.reference().isEmpty()
            ? ""
            : " against " + String.join(", ", preparation.reference()));
  }

  private static String filter(ConditionPlan plan) {
    Band band = plan.appliedBand();
    if (band == null) {
      return "none";
    }
    return (plan.upperEdgeApplied()
            ? Words.range(band.lowHz(), band.highHz(), "Hz")
            : Text.format("above %s Hz", band.lowHz()))
        + (band.filter() == Band.Filter.FIR
            ? ", linear-phase FIR"
            : ", Butterworth of order " + band.order());
  }

  private static String window(@Nullable TimeWindow window) {
    return window == null ? Words.NONE : Words.range(window.fromMs(), window.toMs(), "ms");
  }
}
