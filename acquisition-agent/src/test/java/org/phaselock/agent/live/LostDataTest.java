package org.phaselock.agent.live;

import static org.assertj.core.api.Assertions.assertThat;
import static org.phaselock.agent.live.TestAmplifier.curry;
import static org.phaselock.agent.live.TestAmplifier.sending;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.phaselock.agent.source.Blocks;
import org.phaselock.agent.source.Recording;
import org.phaselock.analysis.sweep.Rejection;
import org.phaselock.analysis.sweep.SignalBlock;
import org.phaselock.analysis.sweep.Sweep;

class LostDataTest extends LiveBench {
  @Test
  void blocksThatRdaLosesRejectASweepAndShiftNone() throws IOException {
    use(false);
    try (var amplifier =
        new TestAmplifier(
            1, sending(Streams.rda(eeg, EVEN_EDGES, true, 0, LostDataTest::inThreeBlocks)))) {
      // The sweep at 5,062 is cut, and the marker at 5,369 is lost with its block.
      assertUnshifted(record("rda://" + amplifier.address()), 1, 1);
    }
  }

  @Test
  void blocksThatCurryLosesRejectTheirSweepsAndKeepTheTimes() throws IOException {
    use(false);
    try (var amplifier =
        new TestAmplifier(
            1, curry(Streams.curryData(eeg, EVEN_EDGES, 0, LostDataTest::inThreeBlocks)))) {
      List<Sweep> sweeps = record("curry://" + amplifier.address());

      assertUnshifted(sweeps, 2, 0);
      assertThat(sweeps).filteredOn(Sweep::accepted).isSubsetOf(ofFile);
    }
  }

  @Test
  void aMarkerAheadOfLostBlocksIsDropped() throws IOException {
    use(false);
    byte[] stream = Streams.rda(eeg, EVEN_EDGES, true, 140, sample -> sample == 4_992);
    try (var amplifier = new TestAmplifier(1, sending(stream))) {
      assertUnshifted(record("rda://" + amplifier.address()), 1, 1);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"actiview", "rda", "curry"})
  void aConnectionThatDropsInTheMiddleOfAMessageIsMadeAgain(String scheme) throws IOException {
    use(false);
    List<TestAmplifier.Script> scripts = new ArrayList<>();
    for (List<Integer> edges :
        List.of(EVEN_EDGES.subList(0, 42), EVEN_EDGES.subList(43, EVEN_EDGES.size()))) {
      byte[] whole =
          switch (scheme) {
            case "rda" -> Streams.rda(eeg, edges, true, 0, sample -> false);
            case "curry" -> Streams.curryData(eeg, edges, 0, sample -> false);
            default -> Streams.actiView(eeg, edges.get(0), edges.get(edges.size() - 1));
          };
      byte[] sent = scripts.isEmpty() ? Arrays.copyOf(whole, whole.length - 5) : whole;
      scripts.add(scheme.equals("curry") ? curry(sent) : sending(sent));
    }
    try (var amplifier = new TestAmplifier(1, scripts.get(0), scripts.get(1))) {
      assertUnshifted(
          record(
              scheme + "://" + amplifier.address() + (scheme.equals("actiview") ? ACTIVIEW : "")),
          1,
          1);
    }
  }

  @Test
  void actiViewThatLosesAByteIsNoticedAndJoinedAgain() throws IOException {
    use(false);
    byte[] rest = Streams.actiView(eeg, 5_120, 5_504);
    byte[] slipped =
        new Bytes()
            .put(Streams.actiView(eeg, 0, 5_120))
            .put(Arrays.copyOfRange(rest, 1, rest.length))
            .toArray();
    try (var amplifier =
        new TestAmplifier(
            1, sending(slipped), sending(Streams.actiView(eeg, 5_504, Eeg.SAMPLES)))) {
      assertUnshifted(record("actiview://" + amplifier.address() + ACTIVIEW), 1, 1);
    }
  }

  @Test
  void anAmplifierThatStaysSilentEndsTheRecording() throws IOException {
    try (var amplifier = new TestAmplifier(1, sending(Streams.rdaStart(Eeg.RATE_HZ)));
        Recording recording =
            open("rda://" + amplifier.address() + " --reconnect 1", InputStream.nullInputStream());
        Blocks blocks = recording.read(List.of(0), Recording.ALL_BITS)) {
      for (SignalBlock block; (block = blocks.next()) != null; ) {
        assertThat(block.sampleCount()).isZero();
      }
    }
  }

  /** Each accepted sweep is one of the file's, with its polarity, once and in order. */
  private void assertUnshifted(List<Sweep> sweeps, int rejected, int missing) {
    assertThat(contents(ofFile)).containsSubsequence(contents(sweeps));
    assertThat(sweeps).hasSize(ofFile.size() - missing);
    assertThat(sweeps)
        .filteredOn(sweep -> !sweep.accepted())
        .hasSize(rejected)
        .allMatch(sweep -> sweep.rejection() == Rejection.GAP);
    assertThat(alerts).contains("DATA_LOST");
  }

  private static List<String> contents(List<Sweep> sweeps) {
    return sweeps.stream()
        .filter(Sweep::accepted)
        .map(sweep -> sweep.polarity() + Arrays.toString(sweep.microvolts()))
        .toList();
  }

  private static boolean inThreeBlocks(int sample) {
    return sample >= 5_120 && sample < 5_504;
  }
}
