package org.phaselock.analysis.session;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.verdict.Finding;

/** Puts a condition's standing into a clinician's words. */
final class Explanations {
  private final ConditionPlan plan;
  private final Tally tally;
  private final Evidence evidence;

  Explanations(ConditionPlan plan, Tally tally, Evidence evidence) {
    this.plan = plan;
    this.tally = tally;
    this.evidence = evidence;
  }

  String of(Finding finding, List<Warning> warnings) {
    StopRule rule = plan.condition().stopRule();
    return switch (finding) {
      case RESPONSE ->
          Text.format(
              "A response was found in %s. Noise alone gives this verdict in at most %s%% of tests.%s",
              sweeps(),
              Text.number(100 * rule.alpha(), 3),
              warnings.isEmpty() ? "" : " Read the warnings before relying on it.");
      case NO_RESPONSE ->
          Text.format(
              "No response was found in %s. One of %s µV rms or more in the tested %s is ruled out with 95%% confidence; a smaller one is not.",
              sweeps(), rule.absentBelowMicrovolts(), tested());
      case CONTROL_RESPONSE ->
          "The silent control window shows signs of a response too, so interference cannot be told from the brain. Find its source and test again.";
      case HUM ->
          "Mains hum is locked to the stimuli and cannot be told from a response. Change the stimulus period and test again.";
    };
  }

  String inconclusive(Ending ending) {
    String opening =
        switch (ending) {
          case MAX_SWEEPS -> "The limit was reached";
          case TOO_MANY_REJECTED -> "The test was given up";
          case SOURCE_ENDED -> "The recording ended";
          case STOPPED -> "The test was stopped";
          case INTERRUPTED -> "The test was interrupted";
        };
    return Text.format(
        "%s after %s, with a response neither found nor ruled out. %s",
        opening, sweeps(), reason());
  }

  private String reason() {
    if (tally.seen() == 0) {
      return "No stimulus of this condition was recorded.";
    }
    if (tally.mostlyRejected()) {
      return Text.format(
          "%,d of %,d sweeps were rejected, most often %s",
          tally.rejected(),
          tally.seen(),
          cause(
              Collections.max(tally.rejections().entrySet(), Map.Entry.comparingByValue())
                  .getKey()));
    }
    if (tally.implausiblyQuiet()) {
      return "The signal is too small to be EEG: check the electrodes and the unit.";
    }
    if (plan.condition().triggers().bothPolarities() && 4 * tally.pairs() < tally.accepted() - 1) {
      return Text.format(
          "They make only %,d pairs of opposite polarity: check the triggers of both.",
          tally.pairs());
    }
    Double bound = evidence.upperBoundMicrovolts();
    if (bound == null) {
      return "That is too few to tell.";
    }
    return Text.format(
        "Any response in the tested %s is smaller than %s µV rms. %s",
        tested(),
        Text.number(bound, 2),
        plan.condition().stopRule().absentBelowMicrovolts() == null
            ? "The protocol sets no limit for ABSENT."
            : "Record longer, or with less noise.");
  }

  private static String cause(Rejection rejection) {
    return switch (rejection) {
      case AMPLITUDE -> "for their amplitude: settle the subject and check the electrodes.";
      case FLAT -> "as flat: check that the channel is connected.";
      case CLIPPED -> "as clipped: check the electrodes and the amplifier's range.";
      case NOT_FINITE -> "for values that are no numbers: check the source.";
      case GAP -> "for missing data: check the connection to the amplifier.";
    };
  }

  String open(@Nullable Finding finding, int remaining) {
    String standing =
        finding == Finding.RESPONSE
            ? "A response has been found, and the protocol records on"
            : "No verdict yet";
    return standing
        + " after "
        + sweeps()
        + ". About "
        + Text.count(remaining)
        + " more are needed.";
  }

  private String sweeps() {
    return Text.count(tally.accepted())
        + (tally.accepted() == 1 ? " accepted sweep" : " accepted sweeps");
  }

  private String tested() {
    return plan.condition().measurement().target() instanceof Target.Ffr ? "harmonics" : "window";
  }
}
