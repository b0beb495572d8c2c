package org.phaselock.analysis.norm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.pitch.Glides;
import org.phaselock.analysis.pitch.PitchPoint;

class PeersTest {
  /** An adult whose Pitch Strength and Frequency Error are raised by a hundredth for each step. */
  private static List<PitchPoint> adult(double steps, int sweeps) {
    return Glides.following(PublishedNorm.ADULTS, sweeps).stream()
        .map(
            p ->
                new PitchPoint(
                    p.sweeps(),
                    p.frequencyErrorHz() + steps / 100,
                    p.trackingAccuracy(),
                    p.pitchStrength() + steps / 100,
                    10))
        .toList();
  }

  private static List<List<PitchPoint>> adults(int count, int sweeps) {
    return IntStream.range(0, count).mapToObj(i -> adult(i, sweeps)).collect(Collectors.toList());
  }

  @Test
  void givesCountsSpreadAndTheGroupsTrend() {
    GroupNorm norm = new Peers(adults(21, 8000)).norm();

    GroupNorm.Checkpoint last = norm.checkpoints().get(24);
    assertThat(last.sweeps()).isEqualTo(8000);
    assertThat(last.subjects()).isEqualTo(21);
    assertThat(last.pitchStrength().median()).isCloseTo(0.92, within(1e-9));
    assertThat(last.pitchStrength().sd()).isCloseTo(Math.sqrt(38.5) / 100, within(1e-9));
    assertThat(last.pitchStrength().p5()).isCloseTo(0.821, within(1e-9));
    assertThat(norm.trend().pitchStrength().tau()).isCloseTo(1405, within(0.01));
    assertThat(norm.trend().pitchStrength().asymptote()).isCloseTo(0.92, within(1e-5));
  }

  @Test
  void ranksEachIndexInItsOwnDirection() {
    Placing placing = new Peers(adults(20, 2000)).place(adult(-1, 8000));

    Standing standing = placing.standing();
    assertThat(standing.sweeps()).isEqualTo(2000);
    assertThat(standing.pitchStrength().percentile()).isZero();
    assertThat(standing.pitchStrength().z()).isCloseTo(-10.5 / Math.sqrt(35), within(1e-9));
    assertThat(standing.frequencyErrorHz().percentile()).isEqualTo(100);
    assertThat(standing.frequencyErrorHz().z()).isPositive();
    assertThat(standing.trackingAccuracy().percentile()).isEqualTo(50);
    assertThat(placing.message()).endsWith("Among their worst 5%: Pitch Strength.");
  }

  @Test
  void theSecondWorstOfTwentyOneIsNotUnusual() {
    assertThat(
            new Peers(adults(20, 800)).place(adult(0.5, 800)).standing().pitchStrength().unusual())
        .isFalse();
  }

  @Test
  void placesNobodyAmongTooFewSubjectsOrSweeps() {
    assertThat(new Peers(adults(19, 8000)).place(adult(0, 8000)))
        .isEqualTo(
            Placing.refused(
                "it takes 20 other subjects of this age group, tested alike and reviewed, and the network has 19."));
    assertThat(new Peers(adults(20, 8000)).place(adult(0, 200)).message())
        .contains("at least 500 accepted sweeps");
    assertThat(new Peers(adults(20, 200)).place(adult(0, 8000)).message())
        .contains("stopOn: count");
  }

  @Test
  void theFewWhoWereRecordedLongestAreNoNormAndDoNotBendTheTrend() {
    List<List<PitchPoint>> group = adults(20, 8000);
    IntStream.range(0, 20).forEach(i -> group.add(adult(50, 2000)));
    var peers = new Peers(group);

    assertThat(peers.place(adult(0, 8000)).standing().sweeps()).isEqualTo(2000);
    assertThat(peers.norm().checkpoints().get(24).comparable()).isFalse();
    assertThat(peers.norm().trend().pitchStrength().tau()).isCloseTo(1405, within(0.01));
  }

  @Test
  void showsOnlyTheCountOfAHandfulOfSubjects() {
    assertThat(new Peers(adults(4, 8000)).norm()).isEqualTo(new GroupNorm(4, List.of(), null));
    assertThat(new Peers(List.of()).norm()).isEqualTo(new GroupNorm(0, List.of(), null));
  }
}
