package org.phaselock.analysis.session;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.preparation.Screening;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.Contour;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.Sweep;

/** Ready-cut sweeps of white noise with whatever a test plants in them. */
final class Subject {
  static final double RATE_HZ = 2000;

  /** What a sweep holds besides noise, at a time after its onset and since the recording began. */
  interface Signal {
    double at(double afterOnsetSeconds, double clockSeconds, Polarity polarity);
  }

  private final Random random;
  private final List<Signal> signals = new ArrayList<>();
  private double noise = 5;
  private Contour f0 = Contour.constant(110);
  private Double periodMs;
  private boolean timesKnown = true;
  private Double mainsHz;
  private boolean bothPolarities = true;
  private Measurement.Response response = Measurement.Response.ADDED;
  private TimeWindow control;
  private int maxSweeps = 1000;
  private StopRule.StopOn stopOn = StopRule.StopOn.DETECTION;
  private Double absentBelow;
  private double negativesRejected;
  private int channels = 1;
  private boolean brainstem;
  private boolean bandNotApplied;

  Subject(long seed) {
    random = new Random(seed * 0x9E3779B97F4A7C15L);
  }

  Subject with(Signal signal) {
    signals.add(signal);
    return this;
  }

  /** A tone at F0 for the first 120 ms. */
  Subject hearing(double rmsMicrovolts) {
    return with((t, clock, polarity) -> t < 0.12 ? rmsMicrovolts * Math.sqrt(2) * tone(t) : 0);
  }

  Subject withArtefact(double microvolts) {
    return with(
        (t, clock, polarity) -> (polarity == Polarity.POSITIVE ? 1 : -1) * microvolts * tone(t));
  }

  Subject withHum(double hz, double microvolts) {
    double phase = random.nextDouble();
    return with((t, clock, polarity) -> microvolts * Math.sin(2 * Math.PI * (hz * clock + phase)));
  }

  /** Upward spikes of 10 ms, about every 0.4 s. */
  Subject withHeartbeats(double microvolts) {
    double period = random.nextDouble(0.39, 0.41);
    return with((t, clock, polarity) -> clock % period < 0.01 ? microvolts : 0);
  }

  Subject brainstem() {
    brainstem = true;
    return this;
  }

  /** The protocol asks for a high-pass, which ready-cut sweeps do not get. */
  Subject bandNotApplied() {
    bandNotApplied = true;
    return this;
  }

  double tone(double seconds) {
    return Math.sin(2 * Math.PI * f0.hzAt(0) * seconds);
  }

  Subject noise(double microvolts) {
    noise = microvolts;
    return this;
  }

  Subject f0(double hz) {
    f0 = Contour.constant(hz);
    return this;
  }

  Subject period(double ms) {
    periodMs = ms;
    return this;
  }

  Subject timesUnknown() {
    timesKnown = false;
    return this;
  }

  Subject mains(double hz) {
    mainsHz = hz;
    return this;
  }

  Subject onePolarity() {
    bothPolarities = false;
    return this;
  }

  Subject subtracted() {
    response = Measurement.Response.SUBTRACTED;
    return this;
  }

  Subject controlled() {
    control = new TimeWindow(120, 240);
    return this;
  }

  Subject maxSweeps(int count) {
    maxSweeps = count;
    return this;
  }

  Subject stopOn(StopRule.StopOn when) {
    stopOn = when;
    return this;
  }

  Subject absentBelow(double microvolts) {
    absentBelow = microvolts;
    return this;
  }

  Subject rejectingNegatives(double share) {
    negativesRejected = share;
    return this;
  }

  /** The signals go to the last channel alone. */
  Subject channels(int count) {
    channels = count;
    return this;
  }

  ConditionPlan plan() {
    return new ConditionPlan(
        new Condition(
            "test",
            Placement.NONE,
            new Triggers("1", bothPolarities ? "2" : null, null, 0, null),
            new Preparation(
                IntStream.range(0, channels).mapToObj(c -> "E" + c).toList(),
                List.of(),
                bandNotApplied ? new Band(100, 900, Band.Filter.BUTTERWORTH, 2) : null,
                null,
                new TimeWindow(0, control == null && !brainstem ? 120 : 240),
                null),
            new Measurement(
                brainstem ? new Target.Abr(12) : new Target.Ffr(f0, 4, 0, null, null),
                new TimeWindow(0, 120),
                control,
                response,
                null,
                mainsHz),
            new StopRule(0.01, maxSweeps, stopOn, absentBelow, 0.8)),
        RATE_HZ,
        bandNotApplied
            ? List.of(Warning.of(ConditionPlan.NOT_FILTERED, "Taken as they are."))
            : List.of());
  }

  Sweep sweep(ConditionPlan plan, int number) {
    Polarity polarity = plan.condition().triggers().alternatingPolarity(number);
    double onset = periodMs == null ? number + random.nextDouble(0.5) : number * periodMs / 1000;
    int length = plan.samplesPerChannel();
    float[] samples = new float[channels * length];
    for (int k = 0; k < samples.length; k++) {
      double value = noise * random.nextGaussian();
      double t = (k - (channels - 1) * length) / RATE_HZ;
      for (int s = 0; t >= 0 && s < signals.size(); s++) {
        value += signals.get(s).at(t, onset + t, polarity);
      }
      samples[k] = (float) value;
    }
    if (brainstem) {
      return Screening.readyCut(
          plan.condition(),
          number,
          IntStream.range(0, length).mapToDouble(k -> samples[k]).toArray());
    }
    boolean rejected = polarity == Polarity.NEGATIVE && random.nextDouble() < negativesRejected;
    return new Sweep(
        0,
        number,
        polarity,
        timesKnown ? onset : null,
        samples,
        rejected ? Rejection.AMPLITUDE : null);
  }

  ConditionAnalysis analysed(boolean allSweeps) {
    ConditionPlan plan = plan();
    ConditionAnalysis analysis = new ConditionAnalysis(plan, allSweeps);
    for (int number = 1; !analysis.finished(); number++) {
      analysis.accept(sweep(plan, number));
    }
    return analysis;
  }

  ConditionResult result() {
    return analysed(false).result();
  }

  static List<ConditionResult> results(int count, UnaryOperator<Subject> setUp) {
    return IntStream.range(0, count)
        .mapToObj(seed -> setUp.apply(new Subject(seed)).result())
        .toList();
  }

  static List<String> warnings(ConditionResult result) {
    return result.warnings().stream().map(Warning::code).toList();
  }
}
