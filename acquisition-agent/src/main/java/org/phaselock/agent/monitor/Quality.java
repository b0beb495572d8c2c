package org.phaselock.agent.monitor;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.sweep.Rejection;

/**
 * How good the signal is just now. A measure is null until there is enough data for it.
 *
 * @param sweeps all that the source gave, also of conditions that have stopped
 * @param noiseMicrovolts the median rms of the latest sweeps
 * @param jitterMs the standard deviation of the latest trigger intervals
 */
public record Quality(
    int sweeps,
    Map<Rejection, Integer> rejections,
    @Nullable Double noiseMicrovolts,
    @Nullable Hum hum,
    @Nullable Double jitterMs,
    List<Warning> alerts) {
  /** The rms at the mains frequency, before filtering. */
  public record Hum(double mainsHz, double microvolts) {}

  String describeSweeps() {
    int rejected = rejections.values().stream().mapToInt(Integer::intValue).sum();
    StringJoiner reasons = new StringJoiner(", ", " (", ")").setEmptyValue("");
    rejections.forEach((reason, count) -> reasons.add(Text.format("%s %,d", words(reason), count)));
    return Text.format("%,d sweeps, %,d rejected%s", sweeps, rejected, reasons);
  }

  String describeSignal() {
    StringJoiner parts = new StringJoiner(", ").setEmptyValue("no signal yet");
    if (noiseMicrovolts != null) {
      parts.add(Text.format("noise %s uV", Text.number(noiseMicrovolts, 3)));
    }
    if (hum != null) {
      parts.add(Text.format("%s Hz hum %s uV", hum.mainsHz(), Text.number(hum.microvolts(), 2)));
    }
    if (jitterMs != null) {
      parts.add(String.format(Locale.ROOT, "trigger jitter %.2f ms", jitterMs));
    }
    return parts.toString();
  }

  static String words(Rejection reason) {
    return reason.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
