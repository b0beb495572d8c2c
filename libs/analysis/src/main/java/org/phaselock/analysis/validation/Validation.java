package org.phaselock.analysis.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.preparation.PreparedSignal;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.simulation.Background;
import org.phaselock.analysis.simulation.Scenario;
import org.phaselock.analysis.simulation.Seeds;
import org.phaselock.analysis.simulation.SimulatedEeg;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.SignalBlock;

/** Runs the product's own analysis on many recordings whose truth is known, on all cores. */
public final class Validation {
  /** Over all tested channels: 256 MB. */
  private static final long MOST_SAMPLES = 1 << 25;

  private static final int FEWEST_SWEEPS = 20;
  private static final int BLOCK = 1 << 14;

  /** A short protocol still gets this many epochs of noise to draw from. */
  private static final int FEWEST_EPOCHS = 4000;

  private final PreparedSignal noise;
  private final Experiment experiment;

  /** For finished noise that holds no stimuli. */
  public Validation(PreparedSignal noise, Experiment experiment) {
    this.noise = noise;
    this.experiment = experiment;
    BadInput.require(
        TestRecording.sweepsFrom(noise)
            >= Math.min(FEWEST_SWEEPS, noise.plan().condition().stopRule().maxSweeps()),
        "The noise is long enough for only %d sweeps. Record for longer.",
        TestRecording.sweepsFrom(noise));
  }

  /** Whether more noise would be of use. */
  public static boolean wantsMore(PreparedSignal noise) {
    long epochs =
        Math.max(FEWEST_EPOCHS, 3L * TestRecording.sweepsWanted(noise.plan().condition()) / 2);
    return noise.length()
        < Math.min(MOST_SAMPLES / noise.plan().channelCount(), epochs * noise.epochLength());
  }

  /** The scenario's background, as a condition would prepare it. */
  public static PreparedSignal simulatedNoise(Condition condition, Scenario scenario) {
    List<Channel> channels = new SimulatedEeg(List.of(condition), scenario).channels();
    PreparedSignal noise = new PreparedSignal(condition, "The simulator", channels);
    List<Background> backgrounds =
        noise.channels().stream()
            .map(
                c ->
                    new Background(
                        scenario,
                        channels.get(c).sampleRateHz(),
                        Seeds.stream(scenario.seed(), 0, c)))
            .toList();
    while (wantsMore(noise)) {
      double[][] rows = new double[backgrounds.size()][];
      // A reference's noise is not added: the scenario gives the noise of what is tested.
      Arrays.setAll(
          rows,
          c ->
              c < noise.plan().channelCount() ? backgrounds.get(c).next(BLOCK) : new double[BLOCK]);
      noise.accept(new SignalBlock(noise.length(), BLOCK, rows, List.of(), false));
    }
    noise.finish();
    return noise;
  }

  /** How many recordings {@link #run} analyses. */
  public int recordings() {
    return experiment.runs()
        + experiment.responseRuns()
            * (noise.plan().condition().stopRule().absentBelowMicrovolts() == null ? 1 : 2);
  }

  /** Calls {@code progress} from any thread after each recording. */
  public Findings run(Runnable progress) {
    Condition condition = noise.plan().condition();
    List<Trial> silent = trials(TestRecording.Content.NOISE, experiment.compared(), progress);
    List<Trial> responding =
        trials(TestRecording.Content.RESPONSE, experiment.compared(), progress);
    List<Rule> rules =
        !experiment.compared()
            ? List.of(Rule.VERDICT)
            : Arrays.stream(Rule.values())
                .filter(
                    rule ->
                        rule != Rule.PUBLISHED_F
                            || condition.measurement().target() instanceof Target.Ffr)
                .toList();
    Double limit = condition.stopRule().absentBelowMicrovolts();
    Predicate<Trial> absent = trial -> trial.verdict() == Verdict.ABSENT;
    return new Findings(
        condition.name(),
        condition.stopRule().alpha(),
        TestRecording.sweepsFrom(noise),
        rules.stream().map(rule -> score(rule, silent, responding)).toList(),
        Rate.of(silent, trial -> trial.detected(Rule.VERDICT) && !trial.warned()),
        limit == null
            ? null
            : new Findings.Absence(
                limit,
                Rate.of(silent, absent),
                Rate.of(trials(TestRecording.Content.RESPONSE_AT_LIMIT, false, progress), absent),
                median(silent.stream().mapToInt(Trial::sweepsToVerdict))));
  }

  private List<Trial> trials(TestRecording.Content content, boolean compared, Runnable progress) {
    return IntStream.range(
            0,
            content == TestRecording.Content.NOISE ? experiment.runs() : experiment.responseRuns())
        .parallel()
        .mapToObj(
            run -> {
              TestRecording recording = new TestRecording(noise, experiment, content, run);
              Trial trial = compared ? Trial.compared(recording) : Trial.verdictOnly(recording);
              progress.run();
              return trial;
            })
        .toList();
  }

  private Findings.Score score(Rule rule, List<Trial> silent, List<Trial> responding) {
    double meanLog =
        responding.stream()
            .mapToDouble(
                trial ->
                    StrictMath.log((double) trial.sweeps(rule) / trial.sweeps(Rule.FAIR_BASELINE)))
            .average()
            .orElseThrow();
    int whole =
        Math.min(noise.plan().condition().stopRule().maxSweeps(), TestRecording.sweepsFrom(noise));
    return new Findings.Score(
        rule,
        Rate.of(silent, trial -> trial.detected(rule)),
        Rate.of(responding, trial -> trial.detected(rule)),
        median(
            responding.stream()
                .mapToInt(trial -> trial.detected(rule) ? trial.sweeps(rule) : whole)),
        experiment.compared() ? StrictMath.exp(meanLog) : null);
  }

  private static int median(IntStream values) {
    int[] sorted = values.sorted().toArray();
    return sorted[sorted.length / 2];
  }
}
