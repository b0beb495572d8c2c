package org.phaselock.analysis.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.phaselock.analysis.BadInput;
import org.phaselock.analysis.norm.GroupNorm;
import org.phaselock.analysis.norm.Peers;
import org.phaselock.analysis.pitch.Checkpoints;
import org.phaselock.analysis.pitch.PitchIndex;
import org.phaselock.analysis.pitch.PitchPoint;
import org.phaselock.analysis.pitch.PitchTracker;
import org.phaselock.analysis.trend.Curve;

class CohortTest {
  /** The mean Frequency Error of 12 subjects strays by a third, so these groups are far larger. */
  @ParameterizedTest
  @EnumSource
  void groupTrendsAreCloseToThePublishedOnes(Population population) {
    GroupNorm norm =
        new Peers(
                new Cohort(population, Study.RISING_250, 400, 1)
                    .members().parallelStream().map(CohortTest::pitchWithoutSweeps).toList())
            .norm();

    for (PitchIndex index : PitchIndex.values()) {
      Curve published = population.published().curve(index);
      assertThat(norm.trend().of(index).asymptote())
          .as(index.label())
          .isCloseTo(published.asymptote(), withinPercentage(15));
      assertThat(norm.trend().of(index).tau())
          .as(index.label())
          .isCloseTo(published.tau(), withinPercentage(30));
    }
    assertThat(norm.checkpoints().get(24).pitchStrength().sd()).isGreaterThan(0.1);
  }

  /** The sum of n sweeps of Gaussian noise is one such sweep times √n, at an nth of the work. */
  private static List<PitchPoint> pitchWithoutSweeps(SimulatedSubject subject) {
    PitchTracker tracker = PitchTracker.of(subject.plan()).orElseThrow();
    double[] response = subject.response();
    BackgroundEeg eeg = subject.eeg();
    double[] sum = new double[response.length];
    List<PitchPoint> points = new ArrayList<>();
    for (int sweeps : Checkpoints.ALL) {
      int added = points.isEmpty() ? sweeps : sweeps - points.get(points.size() - 1).sweeps();
      float[] noise = eeg.nextSweep();
      Arrays.setAll(sum, t -> sum[t] + added * response[t] + Math.sqrt(added) * noise[t]);
      points.add(tracker.measure(sweeps, sum));
    }
    return points;
  }

  @Test
  void aGroupRecordedSweepBySweepTracksPitchBetterAsItGoesOn() {
    GroupNorm norm = new Cohort(Population.ADULTS, Study.RISING_250, 8, 1).norm();

    assertThat(norm.checkpoints())
        .extracting(GroupNorm.Checkpoint::sweeps)
        .isEqualTo(Checkpoints.ALL);
    assertThat(norm.checkpoints().get(0).frequencyErrorHz().median()).isGreaterThan(15);
    assertThat(norm.checkpoints().get(24).frequencyErrorHz().median()).isLessThan(8);
  }

  @Test
  void aSeedAlwaysGivesTheSameSweepsAndAnotherSeedOthers() {
    assertThat(sweepHashes(5))
        .hasSizeGreaterThanOrEqualTo(8000)
        .isEqualTo(sweepHashes(5))
        .isNotEqualTo(sweepHashes(6));
  }

  private static List<Integer> sweepHashes(long seed) {
    List<Integer> hashes = new ArrayList<>();
    new Cohort(Population.ADULTS, Study.RISING_150, 8, seed)
        .members()
        .get(3)
        .read(sweep -> hashes.add(Arrays.hashCode(sweep.microvolts())));
    return hashes;
  }

  @Test
  void namesTheProtocolsThatItCanSimulate() {
    assertThatThrownBy(() -> Study.of("da-170"))
        .isInstanceOf(BadInput.class)
        .hasMessageContainingAll("i-rising-150", "i-rising-250", "da-170");
  }
}
