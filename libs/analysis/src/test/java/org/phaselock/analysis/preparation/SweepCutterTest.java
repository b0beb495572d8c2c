package org.phaselock.analysis.preparation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.Warning;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.Band;
import org.phaselock.analysis.protocol.Condition;
import org.phaselock.analysis.protocol.Measurement;
import org.phaselock.analysis.protocol.Placement;
import org.phaselock.analysis.protocol.Preparation;
import org.phaselock.analysis.protocol.Protocol;
import org.phaselock.analysis.protocol.StopRule;
import org.phaselock.analysis.protocol.Target;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.protocol.Triggers;
import org.phaselock.analysis.sweep.Channel;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.analysis.sweep.Trigger;

class SweepCutterTest {
  private static final double RATE_HZ = 4000;
  private static final int LENGTH = 12_000;
  private static final List<Trigger> TRIGGERS =
      IntStream.range(1, 11)
          .mapToObj(n -> new Trigger(1000L * n, n % 2 == 1 ? "1" : "S  2"))
          .toList();
  private static final List<Channel> CHANNELS =
      List.of(
          new Channel("Cz", RATE_HZ, true, "uV", -1e5, 1e5),
          Channel.eeg("M1", RATE_HZ),
          Channel.eeg("M2", RATE_HZ));

  private static Preparation preparation(Band band, Double resampleHz, String... reference) {
    return new Preparation(
        List.of("Cz"), List.of(reference), band, resampleHz, new TimeWindow(0, 100), 30.0);
  }

  private static SweepCutter cutter(Preparation preparation, double delayMs) {
    Condition condition =
        new Condition(
            "test",
            Placement.NONE,
            new Triggers("1", "2", null, delayMs, null),
            preparation,
            new Measurement(
                new Target.Abr(4),
                preparation.epoch(),
                null,
                Measurement.Response.ADDED,
                null,
                null),
            new StopRule(0.01, 100, StopRule.StopOn.DETECTION, null, 0.8));
    return new SweepCutter(
        new Protocol("test", List.of(condition), null), "a.bdf", CHANNELS, List.of());
  }

  private static SignalBlock block(double[][] rows, int from, int to) {
    return new SignalBlock(
        from,
        to - from,
        Arrays.stream(rows).map(row -> Arrays.copyOfRange(row, from, to)).toArray(double[][]::new),
        TRIGGERS.stream().filter(t -> t.sample() >= from && t.sample() < to).toList(),
        false);
  }

  private static List<Sweep> cut(SweepCutter cutter, SignalBlock... blocks) {
    List<Sweep> sweeps = new ArrayList<>();
    for (SignalBlock block : blocks) {
      sweeps.addAll(cutter.accept(block));
    }
    sweeps.addAll(cutter.finish());
    return sweeps;
  }

  private static List<Sweep> cut(Preparation preparation, double[]... rows) {
    return cut(cutter(preparation, 0), block(rows, 0, LENGTH));
  }

  private static double[] signal(DoubleUnaryOperator atSeconds) {
    return IntStream.range(0, LENGTH)
        .mapToDouble(k -> atSeconds.applyAsDouble(k / RATE_HZ))
        .toArray();
  }

  private static double[] noise() {
    return new Random(1).doubles(LENGTH, -5, 5).toArray();
  }

  private static double tone(double hz, double seconds) {
    return Math.cos(2 * Math.PI * hz * seconds);
  }

  private static void assertHolds(Sweep sweep, double rateHz, DoubleUnaryOperator atSeconds) {
    double[] expected =
        IntStream.range(0, (int) (rateHz / 10 + 0.5))
            .mapToDouble(k -> atSeconds.applyAsDouble(sweep.onsetSeconds() + k / rateHz))
            .toArray();
    Vectors.detrend(expected);
    assertThat(
            IntStream.range(0, sweep.microvolts().length)
                .mapToDouble(k -> sweep.microvolts()[k])
                .toArray())
        .containsExactly(expected, within(0.02));
  }

  @ParameterizedTest
  @EnumSource(Band.Filter.class)
  void sweepsDoNotDependOnTheSizesOfTheBlocks(Band.Filter filter) {
    Preparation preparation = preparation(new Band(70, 900, filter, 4), 2048.0);
    double[][] rows = {noise()};
    Random random = new Random(2);
    for (int trial = 0; trial < 5; trial++) {
      List<SignalBlock> blocks = new ArrayList<>();
      int from = 0;
      while (from < LENGTH) {
        int to = Math.min(LENGTH, from + random.nextInt(1 << (3 + 2 * trial)));
        blocks.add(block(rows, from, to));
        from = to;
      }

      assertThat(cut(cutter(preparation, 0), blocks.toArray(SignalBlock[]::new)))
          .hasSize(10)
          .isEqualTo(cut(preparation, rows));
    }
  }

  @Test
  void polarityNumberAndOnsetFollowTheTriggers() {
    Sweep second = cut(preparation(null, null), noise()).get(1);

    assertThat(List.of(second.number(), second.polarity(), second.onsetSeconds()))
        .containsExactly(2, Polarity.NEGATIVE, 0.5);
  }

  @Test
  void theMeanOfTheReferenceIsSubtracted() {
    List<Sweep> sweeps =
        cut(
            preparation(null, null, "M1", "M2"),
            signal(t -> tone(130, t) + 3 * tone(50, t)),
            signal(t -> 6 * tone(50, t)),
            signal(t -> 0));

    assertHolds(sweeps.get(3), RATE_HZ, t -> tone(130, t));
  }

  @Test
  void theTriggerDelayMovesTheOnset() {
    Sweep sweep =
        cut(
                cutter(preparation(null, null), 2),
                block(new double[][] {signal(t -> tone(130, t))}, 0, LENGTH))
            .get(0);

    assertThat(sweep.onsetSeconds()).isEqualTo(0.252);
    assertHolds(sweep, RATE_HZ, t -> tone(130, t));
  }

  @Test
  void theFirFilterKeepsItsBandWithoutDelay() {
    double[] eeg = signal(t -> tone(213, t) + 10 * tone(20, t) + 5 * tone(1700, t));

    assertHolds(
        cut(preparation(new Band(100, 1000, Band.Filter.FIR, 4), null), eeg).get(4),
        RATE_HZ,
        t -> tone(213, t));
  }

  @Test
  void resamplingDoesNotAlias() {
    assertHolds(
        cut(preparation(null, 1024.0), signal(t -> tone(213, t) + 5 * tone(900, t))).get(4),
        1024,
        t -> tone(213, t));
  }

  @Test
  void anOffsetDoesNotMakeTheButterworthFilterRing() {
    Band band = new Band(70, 1000, Band.Filter.BUTTERWORTH, 4);

    assertThat(BandFilter.apply(band, RATE_HZ, signal(t -> 50_000))).containsOnly(0);
  }

  @Test
  void anUpperEdgeAboveTheNyquistFrequencyIsAHighPassWithAWarning() {
    assertThat(
            cutter(preparation(new Band(70, 3000, Band.Filter.BUTTERWORTH, 4), null), 0)
                .plan()
                .conditions()
                .get(0)
                .warnings())
        .extracting(Warning::code)
        .containsExactly("BAND_ABOVE_NYQUIST");
  }

  @Test
  void eachFaultRejectsItsOwnSweepAndNoOther() {
    double[] eeg = noise();
    eeg[1100] = 500;
    Arrays.fill(eeg, 1990, 2410, 3);
    eeg[3100] = 1e5;
    eeg[4100] = Double.NaN;
    double[][] rows = {eeg};

    List<Sweep> sweeps =
        cut(
            cutter(preparation(new Band(70, 1000, Band.Filter.BUTTERWORTH, 4), null), 0),
            block(rows, 0, 5100),
            block(rows, 5200, LENGTH));

    assertThat(sweeps)
        .extracting(Sweep::rejection)
        .containsExactly(
            Rejection.AMPLITUDE,
            Rejection.FLAT,
            Rejection.CLIPPED,
            Rejection.NOT_FINITE,
            Rejection.GAP,
            null,
            null,
            null,
            null,
            null);
  }

  @Test
  void anUnknownChannelIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> cutter(preparation(null, null, "A1"), 0))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("a.bdf", "A1", "Cz, M1, M2");
  }
}
