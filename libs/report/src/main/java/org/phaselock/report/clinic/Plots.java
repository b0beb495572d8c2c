package org.phaselock.report.clinic;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.Text;
import org.phaselock.analysis.norm.PublishedNorm;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.pitch.PitchTrack;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.Evidence;
import org.phaselock.analysis.result.SessionSummary;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Waveform;
import org.phaselock.analysis.trend.Trend;
import org.phaselock.contracts.Tracking;
import org.phaselock.report.pdf.Chart;
import org.phaselock.report.pdf.Ink;
import org.phaselock.report.pdf.Pen;

/** The charts of a report. */
final class Plots {
  private static final Pen MAIN = Pen.solid(Ink.BLUE, 0.9);
  private static final Pen REFERENCE = Pen.dashed(Ink.BLACK, 0.7);
  private static final Pen FIRST_HALF = Pen.solid(Ink.SKY, 0.35);
  private static final Pen SECOND_HALF = Pen.dashed(Ink.ORANGE, 0.35);
  private static final String TIME = "Time after onset (ms)";
  private static final String SWEEPS = "Accepted sweeps";

  /** The first few sweeps leave so much noise that the rest of its fall would look flat. */
  private static final double NOISE_FROM_SHARE = 0.03;

  private Plots() {}

  static Chart average(ConditionPlan plan, Waveform waveform) {
    TimeWindow window = plan.condition().measurement().window();
    return waves(new Chart("Average", TIME, "Amplitude (µV)"), waveform, 0, true)
        .mark("tested", window.fromMs(), window.toMs());
  }

  /** The highest level on top, all on one scale. */
  static Chart stack(SessionSummary.Threshold threshold, List<ReportedCondition> levels) {
    List<ReportedCondition> rising =
        levels.stream().sorted(Comparator.comparingDouble(Plots::level)).toList();
    double peak =
        rising.stream()
            .flatMap(c -> Stream.ofNullable(c.waveform()))
            .flatMapToDouble(w -> Arrays.stream(w.average()))
            .map(Math::abs)
            .max()
            .orElse(0);
    double step = peak > 0 ? Double.parseDouble(Text.number(2 * peak, 2)) : 1;
    var chart =
        new Chart(
            "Level series" + (threshold.series() == null ? "" : ": " + threshold.series()),
            TIME,
            Text.format("Rows are %s µV apart", step));
    boolean legend = true;
    for (int row = 0; row < rising.size(); row++) {
      ReportedCondition condition = rising.get(row);
      boolean isThreshold = Objects.equals(threshold.level(), level(condition));
      chart.row(
          Text.format(
              "%s%s dB  %s",
              isThreshold ? "Threshold ▶ " : "",
              level(condition),
              Words.verdict(condition.result().verdict()).text()),
          row * step);
      if (condition.waveform() != null) {
        waves(chart, condition.waveform(), row * step, legend);
        legend = false;
      }
    }
    return chart;
  }

  private static double level(ReportedCondition condition) {
    return requireNonNull(condition.plan().condition().placement().level());
  }

  private static Chart waves(Chart chart, Waveform waveform, double offset, boolean legend) {
    double[] ms =
        steps(waveform.firstMs(), 1000 / waveform.sampleRateHz(), waveform.average().length);
    UnaryOperator<double[]> raised = values -> Arrays.stream(values).map(v -> v + offset).toArray();
    return chart
        .band(legend ? "95% noise band" : "", ms, offset, waveform.bandMicrovolts())
        .line(legend ? "Half A" : "", FIRST_HALF, ms, raised.apply(waveform.firstHalf()))
        .line(legend ? "Half B" : "", SECOND_HALF, ms, raised.apply(waveform.secondHalf()))
        .line(legend ? "All" : "", MAIN, ms, raised.apply(waveform.average()));
  }

  static Chart spectrum(Target.Ffr ffr, Waveform waveform) {
    double highestHz = (ffr.harmonics() + 1) * ffr.f0().highestHz();
    int bins =
        Math.min(
            waveform.spectrumMicrovolts().length,
            2 + (int) (highestHz / waveform.spectrumStepHz()));
    var chart =
        new Chart("Spectrum, harmonics numbered", "Frequency (Hz)", "Amplitude (µV)")
            .line(
                "",
                MAIN,
                steps(0, waveform.spectrumStepHz(), bins),
                Arrays.copyOf(waveform.spectrumMicrovolts(), bins))
            .fromZero();
    for (int h = 1; h <= ffr.harmonics(); h++) {
      chart.mark(Integer.toString(h), h * ffr.f0().lowestHz(), h * ffr.f0().highestHz());
    }
    return chart;
  }

  /** Up to the verdict, where it stops changing. */
  static Chart evidence(List<TracePoint> whole, ConditionResult result) {
    int last = requireNonNullElse(result.stoppedAtSweep(), Integer.MAX_VALUE);
    List<TracePoint> trace =
        whole.stream()
            .filter(point -> point.sweep() < last)
            .collect(Collectors.toCollection(ArrayList::new));
    whole.stream().filter(point -> point.sweep() >= last).findFirst().ifPresent(trace::add);
    Evidence evidence = result.evidence();
    double[] sweeps = column(trace, TracePoint::accepted);
    return new Chart("Evidence for a response", SWEEPS, "ln E")
        .line(
            "Threshold for present",
            REFERENCE,
            new double[] {0, Arrays.stream(sweeps).max().orElse(1)},
            new double[] {evidence.threshold(), evidence.threshold()})
        .line("", MAIN, sweeps, column(trace, TracePoint::logE));
  }

  static Chart noise(List<TracePoint> trace) {
    double from = NOISE_FROM_SHARE * trace.stream().mapToInt(TracePoint::accepted).max().orElse(0);
    List<TracePoint> shown = trace.stream().filter(point -> point.accepted() >= from).toList();
    return new Chart("Residual noise", SWEEPS, "Noise (µV rms)")
        .line(
            "",
            MAIN,
            column(shown, TracePoint::accepted),
            column(shown, p -> requireNonNullElse(p.residualNoiseMicrovolts(), Double.NaN)))
        .fromZero();
  }

  static Chart tracks(PitchTrack track) {
    return new Chart("Pitch tracking", "Time in stimulus (ms)", "F0 (Hz)")
        .line("Stimulus", REFERENCE, track.timesMs(), track.stimulusHz())
        .line("Response", MAIN, track.timesMs(), track.responseHz());
  }

  static Chart trend(PitchIndex index, Tracking tracking, @Nullable PublishedNorm norm) {
    double[] sweeps = column(tracking.pitch(), PitchPoint::sweeps);
    double[] smooth = steps(1, Arrays.stream(sweeps).max().orElse(1) / 60, 61);
    String unit =
        switch (index) {
          case FREQUENCY_ERROR -> "Error (Hz)";
          case TRACKING_ACCURACY -> "Correlation (r)";
          case PITCH_STRENGTH -> "Autocorrelation";
        };
    var chart =
        new Chart(index.label(), SWEEPS, unit)
            .points("", Ink.BLACK, sweeps, column(tracking.pitch(), index::of));
    if (norm != null) {
      chart.line(
          "Norm",
          Pen.dashed(Ink.ORANGE, 0.8),
          smooth,
          Arrays.stream(smooth).map(norm.curve(index)::at).toArray());
    }
    if (tracking.trend() != null) {
      Trend trend = tracking.trend().of(index);
      chart.line(
          trend.reliable() ? "Fit" : "Unreliable fit",
          trend.reliable() ? MAIN : Pen.solid(Ink.GREY, 0.4),
          smooth,
          Arrays.stream(smooth).map(trend.curve()::at).toArray());
    }
    return chart;
  }

  private static <T> double[] column(List<T> rows, ToDoubleFunction<T> value) {
    return rows.stream().mapToDouble(value).toArray();
  }

  private static double[] steps(double first, double step, int count) {
    return IntStream.range(0, count).mapToDouble(i -> first + i * step).toArray();
  }
}
