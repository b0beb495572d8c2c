package org.phaselock.detection;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.phaselock.analysis.result.ConditionResult;
import org.phaselock.analysis.result.TracePoint;
import org.phaselock.analysis.result.Verdict;
import org.phaselock.analysis.session.Ending;
import org.phaselock.analysis.session.SessionAnalysis;
import org.phaselock.analysis.sweep.Polarity;
import org.phaselock.analysis.sweep.Sweep;
import org.phaselock.contracts.DetectionsMessage;
import org.phaselock.contracts.DetectionsMessage.Checkpoint;
import org.phaselock.contracts.DetectionsMessage.Closed;
import org.phaselock.contracts.DetectionsMessage.Progress;
import org.phaselock.contracts.Opened;
import org.phaselock.contracts.Refused;
import org.phaselock.contracts.Sessions;
import org.phaselock.contracts.SetAside;
import org.phaselock.contracts.StopsMessage.Refusal;
import org.phaselock.contracts.StopsMessage.Resend;
import org.phaselock.contracts.StopsMessage.Stop;
import org.phaselock.contracts.SweepsMessage;
import org.phaselock.contracts.SweepsMessage.Data;
import org.phaselock.contracts.SweepsMessage.End;
import org.phaselock.contracts.SweepsMessage.Heartbeat;
import org.phaselock.contracts.SweepsMessage.Start;

class DetectorTest {
  private static final double HEARS = 1;
  private static final Start ONE = Sessions.start(200, "quiet");
  private static final Start TWO = Sessions.start(200, "loud", "soft");

  private final Bench bench = new Bench(Bench.LIMITS);

  private static List<ConditionResult> offline(
      Start start, int sweeps, double microvolts, Ending ending) {
    SessionAnalysis analysis = new SessionAnalysis(start.plan());
    for (int number = 1; number <= sweeps; number++) {
      analysis.accept(Sessions.sweep(0, number, microvolts));
    }
    analysis.end(ending);
    return analysis.results();
  }

  @Test
  void aResponseStopsItsConditionAtTheSweepThatOfflineAnalysisNames() {
    ConditionResult expected = offline(ONE, 150, HEARS, Ending.SOURCE_ENDED).get(0);

    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 150, HEARS);

    assertThat(bench.answers(Stop.class))
        .containsExactly(new Stop(0, Verdict.PRESENT, expected.stoppedAtSweep()));
    assertThat(bench.detections(Closed.class))
        .containsExactly(new Closed(Ending.SOURCE_ENDED, false, List.of(expected)));
    assertThat(bench.gauge("phaselock.sessions.open")).isZero();
    assertThat(bench.gauge("phaselock.sessions.memory")).isZero();
  }

  @Test
  void eachAcceptedSweepHasATracePointAndEachCheckpointItsAverage() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 60, 0);
    bench.send("s", new End(List.of(60), false));

    List<DetectionsMessage> said = bench.detections();
    assertThat(said).first().isInstanceOf(Opened.class);
    assertThat(said).last().isInstanceOf(Closed.class);
    assertThat(
            said.stream()
                .flatMap(
                    each ->
                        each instanceof Progress progress
                            ? progress.trace().stream()
                            : Stream.empty()))
        .extracting(TracePoint::accepted)
        .isEqualTo(IntStream.rangeClosed(1, 58).boxed().toList());
    assertThat(
            said.stream()
                .flatMap(
                    each ->
                        each instanceof Checkpoint point
                            ? Stream.of(point.accepted())
                            : Stream.empty()))
        .containsExactly(1, 10, 20, 50);
  }

  @Test
  void duplicatedAndResentSweepsCountOnce() {
    bench.send("s", ONE);
    for (int last = 1; last <= 40; last++) {
      bench.sendSweeps("s", 0, Math.max(1, last - 3), last, 0);
    }
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 40, 0);
    bench.send("s", new End(List.of(40), false));

    assertThat(bench.detections(Closed.class).get(0).results())
        .isEqualTo(offline(ONE, 40, 0, Ending.SOURCE_ENDED));
  }

  @Test
  void aMissingSweepIsAskedForAndNoticedOnce() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 10, 0);
    bench.sendSweeps("s", 0, 12, 30, 0);
    bench.send("s", new Heartbeat(List.of(30)));
    bench.send("s", new End(List.of(30), false));

    assertThat(bench.answers(Resend.class)).hasSize(2);
    assertThat(bench.detections(SetAside.class))
        .singleElement()
        .extracting(SetAside::reason)
        .asString()
        .contains("sweep 11 is next");

    bench.sendSweeps("s", 0, 1, 30, 0);
    bench.send("s", new End(List.of(30), false));
    assertThat(bench.detections(Closed.class).get(0).results())
        .isEqualTo(offline(ONE, 30, 0, Ending.SOURCE_ENDED));
  }

  @Test
  void badMessagesAreSetAsideWithTheirPlaceAndChangeNothing() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 5, 0);
    float[] notNumbers = Sessions.sweep(0, 6, 0).microvolts();
    notNumbers[7] = Float.NaN;

    bench.send(Bench.SITE, "s", new byte[] {-1, -1, -1});
    bench.send(Bench.SITE, "s", null);
    bench.send(Bench.SITE, null, SweepsMessage.CODEC.encode(ONE));
    bench.send("../other", ONE);
    bench.send("s", TWO);
    bench.send("s", new Data(Sessions.sweep(3, 6, 0)));
    bench.send("s", new Data(new Sweep(0, 6, Polarity.NEGATIVE, null, new float[3], null)));
    bench.send("s", new Data(new Sweep(0, 6, Polarity.NEGATIVE, null, notNumbers, null)));
    bench.send("s", new End(List.of(), false));
    bench.sendSweeps("never-started", 0, 1, 3, 0);

    assertThat(bench.detections(SetAside.class))
        .extracting(SetAside::offset)
        .isEqualTo(LongStream.rangeClosed(6, 15).boxed().toList());
    bench.restart();
    bench.sendSweeps("s", 0, 6, 20, 0);
    bench.send("s", new End(List.of(20), false));
    assertThat(bench.detections(Closed.class).get(0).results())
        .isEqualTo(offline(ONE, 20, 0, Ending.SOURCE_ENDED));
  }

  @Test
  void twoSitesMayUseTheSameId() {
    bench.send("s", ONE);
    bench.send("south", "s", SweepsMessage.CODEC.encode(TWO));
    bench.send("south", "s", SweepsMessage.CODEC.encode(new SweepsMessage.StopRequest()));

    assertThat(bench.detections(Closed.class))
        .singleElement()
        .satisfies(closed -> assertThat(closed.results()).hasSize(2));
    assertThat(bench.gauge("phaselock.sessions.open")).isOne();
  }

  @Test
  void aClinicianStopsWhatIsOpenAndARestartedAgentHearsOfEarlierStops() {
    bench.send("s", TWO);
    bench.sendSweeps("s", 0, 1, 150, HEARS);
    bench.sendSweeps("s", 1, 1, 9, 0);
    List<Stop> first = bench.answers(Stop.class);

    bench.send("s", TWO);
    assertThat(bench.answers(Stop.class)).hasSize(1).isEqualTo(first);

    bench.send("s", new SweepsMessage.StopRequest());
    assertThat(bench.answers(Stop.class)).containsExactly(new Stop(1, Verdict.INCONCLUSIVE, 9));
    Closed closed = bench.detections(Closed.class).get(0);
    assertThat(closed.ending()).isEqualTo(Ending.STOPPED);

    bench.sendSweeps("s", 1, 10, 20, 0);
    bench.send("s", new End(List.of(150, 20), false));
    assertThat(bench.detections()).containsExactly(closed);
  }

  @Test
  void aVanishedAgentFreesItsMemoryAndItsLateSweepsAreStillTaken() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 30, 0);
    bench.pass(Duration.ofSeconds(50), true);
    assertThat(bench.detections(Closed.class)).isEmpty();

    bench.pass(Duration.ofSeconds(30), true);
    assertThat(bench.detections(Closed.class))
        .containsExactly(
            new Closed(Ending.INTERRUPTED, true, offline(ONE, 30, 0, Ending.INTERRUPTED)));
    assertThat(bench.gauge("phaselock.sessions.memory")).isZero();
    assertThat(bench.answers(Stop.class)).isEmpty();
    assertThat(bench.pass(Duration.ofHours(2), true)).isZero();

    bench.sendSweeps("s", 0, 31, 70, 0);
    bench.send("s", new End(List.of(70), false));
    List<DetectionsMessage> said = bench.detections();
    assertThat(said).first().isInstanceOf(Opened.class);
    assertThat(said)
        .last()
        .isEqualTo(
            new Closed(Ending.SOURCE_ENDED, false, offline(ONE, 70, 0, Ending.SOURCE_ENDED)));
  }

  @Test
  void anOutageOfAnyLengthCountsAsOneSilence() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 5, 0);

    assertThat(bench.pass(Duration.ofHours(1), false)).isOne();
    bench.restart();
    bench.pass(Duration.ofSeconds(40), true);
    assertThat(bench.detections(Closed.class)).isEmpty();

    bench.pass(Duration.ofSeconds(40), true);
    assertThat(bench.detections(Closed.class))
        .extracting(Closed::provisional)
        .containsExactly(true);
  }

  @Test
  void aSessionWhoseMessagesHaveExpiredIsAskedForAgain() {
    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 30, 0);
    bench.pass(Duration.ofSeconds(90), true);
    bench.expireAllMessages();
    bench.detections();

    bench.send("s", new Heartbeat(List.of(30)));
    assertThat(bench.answers(Resend.class)).hasSize(1);

    bench.send("s", ONE);
    bench.sendSweeps("s", 0, 1, 30, 0);
    bench.send("s", new End(List.of(30), false));
    assertThat(bench.detections(Closed.class).get(0).results())
        .isEqualTo(offline(ONE, 30, 0, Ending.SOURCE_ENDED));
  }

  @Test
  void aSessionThatOnlyARestoredDatabaseKnowsIsReportedAsLost() {
    bench.send("s", new SweepsMessage.Silence());

    assertThat(bench.detections(Refused.class))
        .singleElement()
        .extracting(Refused::reason)
        .asString()
        .contains("phaselock flush");
  }

  @Test
  void aFinishedSessionLeavesTheStore() {
    bench.send("s", ONE);
    bench.send("s", new End(List.of(0), false));
    bench.pass(Duration.ofMinutes(80), true);
    bench.detections();

    bench.send("s", new End(List.of(0), false));
    assertThat(bench.detections()).isEmpty();
    assertThat(bench.answers(Resend.class)).hasSize(1);
  }

  @Test
  void aFullSiteIsRefusedUntilASessionEndsAndOthersAreNot() {
    Bench small = new Bench(new SessionLimits(1, 0.5, Duration.ofSeconds(60)));
    small.send("a", ONE);
    small.send("b", ONE);
    small.send("south", "c", SweepsMessage.CODEC.encode(ONE));
    assertThat(small.answers(Refusal.class))
        .singleElement()
        .extracting(Refusal::reason)
        .asString()
        .contains("north", "limit");

    small.send("a", new End(List.of(0), false));
    small.send("b", ONE);
    assertThat(small.answers(Refusal.class)).isEmpty();
    assertThat(small.gauge("phaselock.sessions.open")).isEqualTo(2);
  }

  @Test
  void aSessionTooLargeForTheMemoryIsRefused() {
    Bench tiny = new Bench(new SessionLimits(10, 1e-6, Duration.ofSeconds(60)));

    tiny.send("s", TWO);

    assertThat(tiny.detections(Refused.class))
        .singleElement()
        .extracting(Refused::reason)
        .asString()
        .contains("resampleHz");
  }

  /** The store is as the last message left it: the furthest that it can be ahead of a commit. */
  @Test
  void afterACrashAtAnyOffsetAllThatFollowedItIsSaidAgain() {
    List<Runnable> story = new ArrayList<>();
    story.add(() -> bench.send("a", TWO));
    story.add(() -> bench.send("b", ONE));
    for (int number = 1; number <= 22; number++) {
      int n = number;
      story.add(() -> bench.sendSweeps("a", 0, n, n, 5));
      story.add(() -> bench.sendSweeps("b", 0, n, n, 0));
      if (n == 11) {
        story.addAll(
            Collections.nCopies(
                LiveSession.SILENCES + 1, () -> bench.send("b", new SweepsMessage.Silence())));
      }
    }
    story.add(() -> bench.send("a", new SweepsMessage.StopRequest()));
    story.add(() -> bench.send("b", new End(List.of(22), false)));
    story.add(() -> bench.send("a", new End(List.of(22, 0), false)));
    List<List<String>> saidAt = new ArrayList<>();
    for (Runnable step : story) {
      step.run();
      saidAt.add(encoded(bench.detections()));
    }

    for (int offset = 0; offset < story.size(); offset++) {
      bench.restart();
      bench.replayFrom(offset);

      assertThat(encoded(bench.detections()))
          .as("from offset %d", offset)
          .isEqualTo(saidAt.stream().skip(offset).flatMap(List::stream).toList());
      assertThat(bench.gauge("phaselock.sessions.open")).isZero();
    }
  }

  private static List<String> encoded(List<DetectionsMessage> messages) {
    return messages.stream()
        .map(DetectionsMessage.CODEC::encode)
        .map(Base64.getEncoder()::encodeToString)
        .toList();
  }
}
