package org.phaselock.analysis.simulation;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.ListSampler;
import org.jspecify.annotations.Nullable;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Trigger;

/**
 * One pass through a simulated recording of a protocol. Each round plays every condition once, in
 * random order, and the polarity alternates from round to round.
 */
public final class SimulatedEeg {
  private static final String DEFAULT_CHANNEL = "Cz";
  private static final double BLOCK_SECONDS = 0.05;

  /** A response is half as large at the threshold as this far above it. */
  private static final double GROWTH_DB = 50;

  /** A reference electrode picks up less EEG, and neither response nor hum. */
  private static final double REFERENCE_NOISE = 0.3;

  private final List<Condition> conditions;
  private final Scenario scenario;
  private final double rateHz;
  private final List<String> labels;
  private final Set<String> tested;
  private final List<Background> backgrounds = new ArrayList<>();
  private final List<Map<Polarity, double[]>> evoked = new ArrayList<>();
  private final Hum hum;
  private final UniformRandomProvider order;
  private final Deque<Integer> round = new ArrayDeque<>();
  private final List<Sounding> sounding = new ArrayList<>();
  private final long margin;
  private int rounds;
  private double nextOnset;
  private long position;

  private record Sounding(long firstSample, double[] microvolts) {}

  public SimulatedEeg(List<Condition> conditions, Scenario scenario) {
    this.conditions = conditions;
    this.scenario = scenario;
    rateHz = scenario.sampleRateHz(conditions);
    tested = new LinkedHashSet<>();
    conditions.forEach(condition -> tested.addAll(condition.preparation().channels()));
    if (tested.isEmpty()) {
      tested.add(DEFAULT_CHANNEL);
    }
    labels =
        Stream.concat(
                tested.stream(),
                conditions.stream().flatMap(c -> c.preparation().reference().stream()))
            .distinct()
            .toList();
    for (int c = 0; c < labels.size(); c++) {
      backgrounds.add(new Background(scenario, rateHz, Seeds.stream(scenario.seed(), 0, c)));
    }
    conditions.forEach(condition -> evoked.add(evokedBy(condition)));
    hum = new Hum(scenario, rateHz);
    order = Seeds.stream(scenario.seed(), 2);
    margin =
        conditions.stream().mapToLong(this::reach).max().orElseThrow() + Math.round(rateHz / 2);
    nextOnset = (double) margin;
  }

  private Map<Polarity, double[]> evokedBy(Condition condition) {
    Double level = condition.placement().level();
    double above = level == null ? GROWTH_DB : level - scenario.thresholdDb();
    double microvolts =
        above < 0 ? 0 : scenario.responseMicrovolts() * Math.min(1, 0.5 + 0.5 * above / GROWTH_DB);
    Evoked shape =
        new Evoked(
            new ConditionPlan(condition, rateHz, List.of()), Seeds.stream(scenario.seed(), 1));
    Map<Polarity, double[]> byPolarity = new EnumMap<>(Polarity.class);
    for (Polarity polarity : Polarity.values()) {
      byPolarity.put(polarity, shape.after(polarity, microvolts, scenario.artefactMicrovolts()));
    }
    return byPolarity;
  }

  /** How far from its trigger a sweep extends, either way. */
  private long reach(Condition condition) {
    TimeWindow epoch = condition.preparation().epoch();
    return TimeWindow.sampleAt(
        Math.max(-epoch.fromMs(), epoch.toMs()) + Math.abs(condition.triggers().delayMs()), rateHz);
  }

  /** Those that the protocol names. */
  public List<Channel> channels() {
    return labels.stream().map(label -> Channel.eeg(label, rateHz)).toList();
  }

  /** The next block, with every channel; null at the end. */
  public @Nullable SignalBlock next() {
    int count = (int) Math.ceil(BLOCK_SECONDS * rateHz);
    List<Trigger> triggers = new ArrayList<>();
    while (nextOnset < position + count + margin && refillRound()) {
      triggers.add(play(round.remove()));
    }
    if (position >= nextOnset + margin) {
      return null;
    }
    double[] common = new double[count];
    hum.addTo(common, position / rateHz);
    for (Sounding sound : sounding) {
      long end = Math.min(position + count, sound.firstSample + sound.microvolts.length);
      for (long at = Math.max(position, sound.firstSample); at < end; at++) {
        common[(int) (at - position)] += sound.microvolts[(int) (at - sound.firstSample)];
      }
    }
    double[][] rows = new double[labels.size()][];
    for (int c = 0; c < rows.length; c++) {
      rows[c] = backgrounds.get(c).next(count);
      if (tested.contains(labels.get(c))) {
        Vectors.addScaled(rows[c], 1, common);
      } else {
        rows[c] = Vectors.scaled(REFERENCE_NOISE, rows[c]);
      }
    }
    SignalBlock block = new SignalBlock(position, count, rows, triggers, false);
    position += count;
    sounding.removeIf(sound -> sound.firstSample + sound.microvolts.length <= position);
    return block;
  }

  private boolean refillRound() {
    if (round.isEmpty()) {
      List<Integer> due = new ArrayList<>();
      for (int c = 0; c < conditions.size(); c++) {
        int maxSweeps = conditions.get(c).stopRule().maxSweeps();
        if (rounds < requireNonNullElse(scenario.sweeps(), maxSweeps + maxSweeps / 4 + 10)) {
          due.add(c);
        }
      }
      ListSampler.shuffle(order, due);
      round.addAll(due);
      rounds++;
    }
    return !round.isEmpty();
  }

  private Trigger play(int index) {
    Condition condition = conditions.get(index);
    Triggers triggers = condition.triggers();
    Polarity polarity = triggers.alternatingPolarity(rounds);
    long sample = Math.round(nextOnset);
    sounding.add(
        new Sounding(
            sample
                + TimeWindow.sampleAt(triggers.delayMs(), rateHz)
                + condition.preparation().epoch().firstSample(rateHz),
            requireNonNull(evoked.get(index).get(polarity))));
    nextOnset += scenario.periodMs(condition) * rateHz / 1000;
    return new Trigger(
        sample,
        polarity == Polarity.POSITIVE ? triggers.positive() : requireNonNull(triggers.negative()));
  }
}
