package org.phaselock.analysis.classifier;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.rng.UniformRandomProvider;
import org.apache.commons.rng.sampling.PermutationSampler;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.numeric.Moments;
import org.phaselock.analysis.numeric.Vectors;
import org.phaselock.analysis.protocol.ConditionPlan;
import org.phaselock.analysis.protocol.TimeWindow;
import org.phaselock.analysis.result.Statistics;
import org.phaselock.analysis.statistics.Features;
import org.phaselock.analysis.statistics.HotellingTest;
import org.phaselock.analysis.sweep.Sweep;

/**
 * Draws a recording's examples in one pass: for each sweep count, an average with the response and
 * one of the very same sweeps without it.
 *
 * <p>The latter is the silent window or, where none is long enough, the analysis window with every
 * second pair of sweeps negated. Sweeps are drawn in neighbouring pairs, so that the polarities
 * stay balanced, and each count's draw holds the smaller ones.
 */
final class ExampleDraw {
  private final SubjectRecording recording;
  private final ConditionPlan plan;
  private final Setup setup;
  private final Features features;
  private final int[] pairRanks;
  private final int[] counts;
  private final boolean hasSilence;
  private final Label present;
  private final Label absent;
  private int seen;
  private long fingerprint;

  /** The examples, with a hash of the first sweeps by which a copy of the recording is known. */
  record Drawn(List<Example> examples, long fingerprint) {}

  ExampleDraw(SubjectRecording recording, Setup setup, UniformRandomProvider random) {
    this.recording = recording;
    this.setup = setup;
    plan = recording.plan();
    features = new Features(plan, setup.window());
    int pairs = recording.accepted() / 2;
    pairRanks = pairs == 0 ? new int[0] : new PermutationSampler(random, pairs, pairs).sample();
    counts = Training.SWEEP_COUNTS.stream().mapToInt(n -> n).filter(n -> n <= 2 * pairs).toArray();
    TimeWindow silence = plan.condition().measurement().controlWindow();
    int silenceFrom =
        silence != null && silence.sampleCount(plan.sampleRateHz()) >= features.length()
            ? plan.indexAt(silence.fromMs())
            : -1;
    hasSilence = silenceFrom >= 0;
    present = new Label(true, features.from());
    absent = new Label(false, hasSilence ? silenceFrom : features.from());
  }

  Drawn draw(Runnable checkCancelled) {
    recording.read(
        sweep -> {
          checkCancelled.run();
          accept(sweep);
        });
    BadInput.require(
        seen == 2 * pairRanks.length,
        "The recording of %s should have %,d accepted sweeps, but only %,d could be read.",
        recording.subject(),
        recording.accepted(),
        seen);
    List<Example> examples = present.examples();
    examples.addAll(absent.examples());
    return new Drawn(examples, fingerprint);
  }

  private void accept(Sweep sweep) {
    if (!sweep.accepted() || seen == 2 * pairRanks.length) {
      return;
    }
    if (seen < 2) {
      fingerprint = (fingerprint << Integer.SIZE) ^ Arrays.hashCode(sweep.microvolts());
    }
    int pairRank = pairRanks[seen / 2];
    int rank = 2 * pairRank + seen % 2;
    seen++;
    if (rank < counts[counts.length - 1]) {
      int sign = plan.condition().measurement().negates(sweep.polarity()) ? -1 : 1;
      present.add(rank, sweep.microvolts(), sign);
      absent.add(rank, sweep.microvolts(), hasSilence || pairRank % 2 == 0 ? sign : -sign);
    }
  }

  /** The sums of one class. */
  private final class Label {
    private final boolean response;
    private final int from;
    private final double[] window = new double[features.length()];

    /** For each count, of the sweeps that it has beyond the count before. */
    private final double[][] sums = new double[counts.length][features.length()];

    private final double[][] featuresByRank =
        new double[counts.length == 0 ? 0 : counts[counts.length - 1]][features.rows().size()];

    Label(boolean response, int from) {
      this.response = response;
      this.from = from;
    }

    void add(int rank, float[] microvolts, int sign) {
      for (int t = 0; t < window.length; t++) {
        window[t] = sign * microvolts[from + t];
      }
      int step = 0;
      while (rank >= counts[step]) {
        step++;
      }
      Vectors.addScaled(sums[step], 1, window);
      List<double[]> rows = features.rows();
      Arrays.setAll(featuresByRank[rank], row -> Vectors.dot(rows.get(row), window));
    }

    List<Example> examples() {
      List<Example> examples = new ArrayList<>();
      double[] sum = new double[window.length];
      int size = features.rows().size();
      var moments = new Moments(size);
      for (int step = 0; step < counts.length; step++) {
        Vectors.addScaled(sum, 1, sums[step]);
        while (moments.count() < counts[step]) {
          moments.accept(featuresByRank[moments.count()], 1);
        }
        Statistics.Hotelling test =
            counts[step] < size + 2 ? null : HotellingTest.of(moments, 0, size);
        examples.add(
            new Example(
                recording.subject(),
                counts[step],
                response,
                Inputs.of(sum, setup, plan.sampleRateHz(), features.rows()),
                test == null ? null : test.p()));
      }
      return examples;
    }
  }
}
